import type { Nesting } from './types.js';

/** Neighbours that are faded as one, or a single member that is in no more groups, with an opacity of 1. */
export interface Group<Member> {
  members: Member[];
  opacity: number;
  isSingle: boolean;
}

/** Parts a list by the groups that its members are in at `depth`. */
export function groupsAt<Member extends { item: Nesting }>(list: Member[], depth: number): Group<Member>[] {
  const groups: Group<Member>[] = [];
  let lastId: number | undefined;
  for (const member of list) {
    const [id, opacity = 1] = member.item.groups[depth] ?? [];
    if (id !== undefined && id === lastId) groups.at(-1)!.members.push(member);
    else groups.push({ members: [member], opacity, isSingle: id === undefined });
    lastId = id;
  }
  return groups;
}
