import { useEffect, useState } from 'react';
import { useBrush, useSquircle } from 'squircle-brush/react';

const hear = (event) => window.heard.push(`react ${event.type}`);
const hearDrawn = (frame) => frame?.addEventListener('drawn', hear);

export function Row() {
  const [first, setFirst] = useState(true);
  useEffect(() => void (window.changeReact = () => setFirst(false)), []);
  const shared = useSquircle({ radius: first ? 8 : 36 });

  return (
    <>
      <squircle-box radius="40" smoothing="1" preserve-smoothing={first} />
      <squircle-box style={{ '--squircle-radius': first ? 4 : 30 }} />
      <squircle-box radius={first ? 30 : undefined} />
      <squircle-box data-radius={first ? 30 : undefined} />
      <div data-squircle="" data-squircle-radius={first ? 8 : 30} />
      <div ref={useSquircle(first && { radius: 30 })} />
      <button ref={shared} className={first ? undefined : 'changed'} />
      <div ref={useBrush(!first && { color: 'red' })} />
      <div ref={useSquircle(first && {})} />
      <brush-border
        color={first ? 'lime' : 'red'}
        draw={first ? undefined : 'load'}
        duration="1"
        ref={hearDrawn}
      />
      {first && <p ref={shared} hidden />}
      <squircle-popover
        trigger="manual"
        popover="manual"
        style={{ opacity: 0 }}
        open={!first}
        ontoggle={(event) => hear(event)}
      />
    </>
  );
}
