// Small pictures, each of one thing that an SVG can do. All are 150 by 120px.
const svg = (content, attributes = '') => `<svg width="150" height="120" ${attributes}>${content}</svg>`;
const STAR = 'M35 10 53 65 6 31h58L17 65z';
const LINE = 'fill="none" stroke="#127"';

export const PICTURES = {
  'basic shapes':
    svg(`<rect x="8" y="8" width="50" height="35" rx="12" fill="#d33"/><circle cx="85" cy="25" r="18" fill="#27a" stroke="#111" stroke-width="4"/>
    <ellipse cx="128" cy="28" rx="12" ry="22" fill="#292"/><line x1="8" y1="60" x2="95%" y2="55%" stroke="#111" stroke-width="3"/>
    <polyline points="10,110 30,75 50,110 70,75" ${LINE} stroke-width="2"/><polygon points="90,110 115,75 140,110" fill="#a3c"/>`),
  'curves and arcs': svg(
    `<path d="M1 6C3-2 6 9 8 3S13 1 14 5M1 9q2-3 4 0t4 0a2.5 1.5 20 1 0 4 0" ${LINE} stroke-width=".4"/>`,
    'viewBox="0 0 15 12"',
  ),
  'fill rules':
    svg(`<path d="${STAR}" fill="#c50"/><path d="${STAR}" fill="#05c" fill-rule="evenodd" transform="translate(75)"/>
    <path d="M10 75h50v40H10zm12 10h26v20H22z"/><path d="M85 75h50v40H85zm12 10v20h26V85z"/>`),
  'caps and joins': svg(
    ['butt miter', 'round round', 'square bevel']
      .map((pair, i) => {
        const [cap, join] = pair.split(' ');
        return `<path d="M${14 + 48 * i} 70l12-40 12 40M${12 + 48 * i} 100h26" ${LINE} stroke-width="12" stroke-linecap="${cap}" stroke-linejoin="${join}"/>`;
      })
      .join(''),
  ),
  dashes: svg(`<path d="M10 12h130" ${LINE} stroke-width="5" stroke-dasharray="20 8 6" stroke-dashoffset="9"/>
    <path d="M10 30h130" ${LINE} stroke-width="8" stroke-dasharray="0 18" stroke-linecap="round"/>
    <circle cx="45" cy="80" r="26" ${LINE} stroke-width="16" pathLength="100" stroke-dasharray="65 35"/><rect x="95" y="55" width="45" height="50" ${LINE} stroke-width="3" stroke-dasharray="10%"/>`),
  transforms:
    svg(`<g transform="translate(40 40) rotate(30)"><rect x="-25" y="-12" width="50" height="24" fill="#292"/></g>
    <circle r="10" transform="matrix(3.5 0 0 1 100 95)" ${LINE} stroke-width="5"/><path d="M2 20l4 6" transform="scale(4)" ${LINE} stroke-width="3" vector-effect="non-scaling-stroke"/>
    <rect x="95" y="15" width="35" height="35" fill="#d33" style="transform:rotate(45deg);transform-box:fill-box;transform-origin:center"/>`),
  'a sliced viewBox': svg(
    '<circle cx="15" cy="15" r="9" fill="#27a"/><path d="M0 0l30 30" stroke="#111"/>',
    'viewBox="5 5 20 20" preserveAspectRatio="xMinYMax slice"',
  ),
  'a stretched viewBox': svg(
    `<path d="M1 30l3-20 3 15 2-10" ${LINE}/>`,
    'viewBox="0 0 10 40" preserveAspectRatio="none"',
  ),
  'a turned and padded svg': svg(
    '<path d="M0 0h150v30H40v90H0z" fill="#a3c"/>',
    'viewBox="0 0 150 120" style="box-sizing:border-box;padding:20px 10px 10px 30px;rotate:15deg;transform:scale(.8)"',
  ),
  'a nested svg': svg(
    '<svg x="20" y="20" width="70" height="50" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMid"><circle cx="8" cy="5" r="7" fill="#c50"/></svg><svg x="100" y="70" width="20" height="20" overflow="visible"><rect width="200%" height="40" fill="#05c"/></svg>',
  ),
  'use and symbol':
    svg(`<symbol id="pin" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4.5"/><rect x="3" y="3" width="4" height="4" fill="currentColor"/></symbol>
    <defs><g id="pair"><use href="#bar"/><use href="#bar" y="16" fill="#111"/></g><rect id="bar" width="40" height="10"/></defs>
    <use href="#pin" x="8" y="8" width="50" height="50" fill="#d33" color="#fd0"/><use href="#pin" x="70" y="8" width="70" height="40" fill="#27a" color="#111"/>
    <use href="#pair" x="10" y="80" fill="#292"/><circle id="seen" cx="85" cy="90" r="12" fill="#a3c"/><use href="#seen" x="35"/>`),
  markers:
    svg(`<marker id="tip" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="6" markerHeight="6" orient="auto-start-reverse"><path d="M0 0l10 5-10 5z" fill="#d33"/></marker>
    <marker id="tick" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="24" refX="4" refY="12" orient="auto"><rect width="8" height="24" fill="#292"/></marker>
    <path d="M20 100L50 40C70 10 90 90 100 80L130 25" ${LINE} stroke-width="3" marker-start="url(#tip)" marker-mid="url(#tick)" marker-end="url(#tip)"/>`),
  opacity:
    svg(`<path d="M0 60h150" stroke="#000" stroke-width="6"/><g opacity=".5"><circle cx="30" cy="45" r="24"/><circle cx="50" cy="70" r="24"/></g>
    <rect x="92" y="20" width="45" height="50" fill="#00f" stroke="#f00" stroke-width="14" stroke-linejoin="round" opacity=".5"/><rect x="85" y="90" width="55" height="22" fill="#0008" fill-opacity=".6"/>`),
  'clip paths':
    svg(`<clipPath id="two"><circle cx="30" cy="35" r="24"/><rect x="40" y="40" width="30" height="60" transform="rotate(8)"/></clipPath>
    <clipPath id="part" clipPathUnits="objectBoundingBox"><path d="M0 0l1 .5L0 1z"/></clipPath>
    <g clip-path="url(#two)"><rect width="75" height="120" fill="#27a"/><path d="M0 0l75 120" stroke="#fd0" stroke-width="8"/></g><rect x="85" y="15" width="55" height="90" fill="#c50" clip-path="url(#part)"/>`),
  gradients:
    svg(`<linearGradient id="stops"><stop stop-color="#f00"/><stop offset="1" stop-color="#00f"/></linearGradient>
    <linearGradient id="slant" href="#stops" x2=".4" spreadMethod="reflect" gradientTransform="rotate(30)"/><radialGradient id="glow" href="#stops" fx=".3"/>
    <linearGradient id="along" gradientUnits="userSpaceOnUse" x2="150"><stop stop-color="#080"/><stop offset="1" stop-color="#080" stop-opacity="0"/></linearGradient>
    <rect x="8" y="8" width="65" height="70" fill="url(#slant)"/><circle cx="112" cy="43" r="32" fill="url(#glow)"/><path d="M8 100h134" stroke="url(#along)" stroke-width="14"/>`),
  'styles from CSS': svg(
    `<style>.styled{fill:currentColor;stroke:var(--edge);stroke-width:.6em;paint-order:stroke}.gone{display:none}</style>
    <circle class="styled" cx="45" cy="60" r="28"/><g class="gone"><rect width="150" height="120"/></g><g visibility="hidden"><rect width="150" height="50"/><rect x="100" y="40" width="35" height="35" visibility="visible"/></g>`,
    'style="color:#292;--edge:#a3c"',
  ),
  'what stays as it is':
    svg(`<pattern id="checks" width="16" height="16" patternUnits="userSpaceOnUse"><rect width="16" height="16" fill="#fd0"/><rect width="8" height="8"/></pattern><filter id="blur"><feGaussianBlur stdDeviation="3"/></filter>
    <path d="M0 20h150" stroke="#d33" stroke-width="6"/><rect x="10" y="10" width="70" height="100" fill="url(#checks)"/><circle cx="115" cy="60" r="22" fill="#27a" filter="url(#blur)"/><path d="M0 70h150" stroke="#292" stroke-width="8"/>`),
  'text among shapes':
    svg(`<g font-size="28" font-weight="bold"><text x="8" y="35">under it</text><rect x="50" y="8" width="60" height="50" fill="#27a"/>
    <rect x="8" y="70" width="130" height="40" fill="#222"/><text x="20" y="100" fill="#fff">over</text></g>`),
  'a background': svg(
    '<circle cx="60" cy="60" r="40" fill="#fd0"/><text x="35" y="66" font-size="22">sun</text>',
    'style="background:#124"',
  ),
  'a round background': svg(
    '<path d="M40 60l25 25 45-50" fill="none" stroke="#fff" stroke-width="10" stroke-linejoin="round"/>',
    'style="background:#292;border-radius:30px"',
  ),
  'a label on a shape on a background': svg(
    '<rect x="15" y="30" width="120" height="60" fill="#127"/><text x="30" y="70" font-size="28" fill="#fff">label</text>',
    'style="background:#fd0;border-radius:9px"',
  ),
  'a jagged line': svg(
    `<path d="M5 60${Array.from({ length: 70 }, (_, i) => `L${7 + 2 * i} ${60 + ((i * i * 7) % 41) - 20 + (i % 9 ? 0 : 30)}`).join('')}" ${LINE} stroke-width="1.5" stroke-linejoin="round"/>`,
  ),
};
