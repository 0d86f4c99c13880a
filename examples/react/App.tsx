import { useState } from 'react';
import 'squircle-brush';
import { useBrush, useSquircle } from 'squircle-brush/react';
import { NOTES } from '../notes.js';

export function App() {
  const [notes, setNotes] = useState(NOTES);
  const [round, setRound] = useState(false);
  const [shown, setShown] = useState(true);

  return (
    <>
      <nav>
        <button id="round" ref={useSquircle({ radius: round ? 24 : 10 })} onClick={() => setRound(!round)}>
          Corners
        </button>
        <button id="reverse" ref={useSquircle()} onClick={() => setNotes([...notes].reverse())}>
          Reverse
        </button>
        <button id="hide" ref={useSquircle()} onClick={() => setShown(!shown)}>
          {shown ? 'Hide' : 'Show'}
        </button>
      </nav>
      <squircle-popover for="hide" placement="right" arrow>
        Your notes are kept
      </squircle-popover>
      {shown && <Board notes={notes} round={round} />}
    </>
  );
}

function Board({ notes, round }: { notes: typeof NOTES; round: boolean }) {
  return (
    <section>
      <div className="notes">
        {notes.map(({ id, text, color }) => (
          <squircle-box
            key={id}
            class="note"
            radius={round ? 56 : 16}
            smoothing="0.8"
            border-width={2}
            style={{ background: color }}
          >
            <brush-border brush="ink" seed={id}>
              {text}
            </brush-border>
          </squircle-box>
        ))}
      </div>
      <p className="count" ref={useBrush({ brush: 'marker', color: 'crimson' })}>
        {notes.length} notes
      </p>
    </section>
  );
}
