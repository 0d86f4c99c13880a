export const NOTES = [
  { id: 'milk', text: 'Buy milk', color: '#ffd966' },
  { id: 'ferns', text: 'Water ferns', color: '#a8e6b0' },
  { id: 'books', text: 'Return books', color: '#a9d2ff' },
];
