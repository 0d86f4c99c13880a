// Pictures to try. Each has one element to a line, and only attributes that every framework's templates take.

const BARS = [62, 95, 80, 138, 170];
const MONTHS = ['May', 'June', 'July', 'Aug', 'Sept'];

const chart = [
  '<svg viewBox="0 0 400 240" font-size="15" text-anchor="middle">',
  '  <path d="M10 60h380M10 110h380M10 160h380" stroke="gray" stroke-dasharray="4 7" />',
  ...BARS.flatMap((height, i) => [
    `  <rect x="${24 + 73 * i}" y="${210 - height}" width="60" height="${height}" fill="${i < 4 ? '#2b6cd4' : '#d9480f'}" />`,
    `  <text x="${54 + 73 * i}" y="${234 - height}" fill="white">${height}</text>`,
    `  <text x="${54 + 73 * i}" y="232" fill="currentColor">${MONTHS[i]}</text>`,
  ]),
  '  <path d="M10 210h380" stroke="currentColor" stroke-width="2" />',
  '</svg>',
];

const icon = [
  '<svg viewBox="0 0 40 24" stroke-width="0.6" stroke-linecap="round" stroke-linejoin="round">',
  '  <circle cx="24" cy="9" r="4.5" fill="#ffc531" stroke="#e8890c" />',
  '  <path d="M24 1v1.5M32 9h-1.5M29.7 3.3l-1.1 1.1M18.3 3.3l1.1 1.1" stroke="#e8890c" />',
  '  <path d="M12 19a4 4 0 0 1 0-8 5.5 5.5 0 0 1 10.5 1 3.5 3.5 0 1 1 1 7z" fill="#74b9f5" stroke="#2b6cd4" />',
  '  <path d="M14 21l-1 2M18 21l-1 2M22 21l-1 2" stroke="#2b6cd4" />',
  '</svg>',
];

const diagram = [
  '<svg viewBox="0 0 400 240" font-size="18" text-anchor="middle" stroke-width="2">',
  '  <rect x="15" y="25" width="130" height="64" rx="14" fill="#74b9f5" stroke="#2b6cd4" />',
  '  <path d="M153 57h82m-12-8 12 8-12 8" fill="none" stroke="currentColor" />',
  '  <path d="M315 7l72 50-72 50-72-50z" fill="#ffc531" stroke="#e8890c" />',
  '  <path d="M315 115q0 72-75 72m12-8-12 8 12 8" fill="none" stroke="currentColor" />',
  '  <ellipse cx="160" cy="187" rx="72" ry="40" fill="#6fd08c" stroke="#23874b" />',
  '  <text x="80" y="63" fill="currentColor">Draft</text>',
  '  <text x="315" y="63" fill="currentColor">Good?</text>',
  '  <text x="160" y="193" fill="currentColor">Publish</text>',
  '</svg>',
];

/** `own` is what stands in code for the visitor's picture, and what a link to one shows to anybody else. */
export const PICTURES = {
  chart,
  icon,
  diagram,
  own: [
    '<svg viewBox="0 0 400 240" font-size="18" text-anchor="middle">',
    '  <rect x="10" y="10" width="380" height="220" rx="16" fill="none" stroke="currentColor" />',
    '  <text x="200" y="126" fill="currentColor">Your SVG goes here</text>',
    '</svg>',
  ],
};

export type Picture = keyof typeof PICTURES;
