/** The frame, the event list and the controls. */
export const panelStyles = /* css */ `
:host {
  all: initial; display: block; height: 100%; color-scheme: dark;
  --back: #11151c; --card: #1a202b; --edge: #2c3544; --wire: #56657e; --text: #e6ebf3; --dim: #9aa7bb;
  --blue: #8ab8ff; --green: #63dba4; --amber: #f5c56b; --red: #ff9191; --violet: #c6adff;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
}
:host([floating]) { display: contents }
* { box-sizing: border-box; margin: 0; padding: 0; min-width: 0; scrollbar-width: thin }
ul { list-style: none }
button, input, textarea { font: inherit; color: inherit; background: none; border: 0; text-align: left }
button, summary { cursor: pointer }
:focus-visible { outline: 2px solid var(--blue); outline-offset: 1px }
.inspector, .launcher {
  font: 13px/1.45 Inter, system-ui, sans-serif; color: var(--text); background: var(--back); direction: ltr;
}
.inspector { container-type: inline-size; display: flex; flex-direction: column; height: 100% }
header { display: flex; gap: 6px; align-items: center; padding: 9px 14px; border-bottom: 1px solid var(--edge) }
h2 { flex: 1; font-size: 14px }

.launcher {
  position: fixed; z-index: 2147483647; right: 12px; bottom: 12px; display: flex; gap: 8px; align-items: center;
  padding: 9px 14px; border: 1px solid var(--wire); border-radius: 20px; font-weight: 600;
}
.count { color: var(--blue) }
.dock {
  position: fixed; z-index: 2147483647; right: 12px; bottom: 60px; overflow: hidden; border-radius: 12px;
  width: min(860px, 100vw - 24px); height: min(720px, 100dvh - 72px); box-shadow: 0 12px 40px #0007;
}

.action { flex: none; padding: 4px 10px; border: 1px solid var(--edge); border-radius: 7px; font-size: 12px }
.action:hover, .action[aria-expanded='true'] { border-color: var(--wire); background: var(--edge) }
.action.primary { padding: 7px 14px; background: var(--blue); color: var(--back); font-weight: 600 }
.switch { flex: none; position: relative; width: 30px; height: 24px; border-radius: 12px }
.switch::before, .switch::after { content: ''; position: absolute; border-radius: 8px; transition: 0.12s }
.switch::before { inset: 4px 1px; background: var(--edge); box-shadow: inset 0 0 0 1px var(--wire) }
.switch::after { top: 6px; left: 3px; width: 12px; height: 12px; background: var(--dim) }
.switch[aria-checked='true']::before { background: #3f6db8; box-shadow: none }
.switch[aria-checked='true']::after { left: 15px; background: #fff }

.accepted, .delivered, .added { --tone: var(--green) }
.held, .changed { --tone: var(--amber) }
.dropped, .failed, .removed { --tone: var(--red) }
.renamed { --tone: var(--blue) }
.pending, .skipped { --tone: var(--dim) }
.badge, .chip {
  padding: 1px 6px; border-radius: 5px; color: var(--tone);
  background: color-mix(in srgb, var(--tone) 13%, transparent);
}
.badge { font-size: 11px; font-weight: 600 }
.chip { font: 11.5px/1.5 var(--mono) }
.note { color: var(--dim); font-size: 12px }
.call { color: var(--dim); font: 11.5px var(--mono) }

.composer { display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: end; padding: 10px 14px; background: var(--card) }
.composer label { flex: 1 1 140px; color: var(--dim); font-size: 12px }
.composer .wide { flex: 3 1 240px }
.composer input, .composer textarea {
  display: block; width: 100%; padding: 6px 8px; border: 1px solid var(--wire); border-radius: 7px;
  background: var(--back); color: var(--text); font: 12px/1.5 var(--mono); resize: vertical; field-sizing: content;
}
.composer p { flex-basis: 100%; color: var(--red); font-size: 12px }

.panes { flex: 1; display: flex; min-height: 0 }
.events { flex: 0 0 168px; overflow: auto; padding: 8px; border-right: 1px solid var(--edge) }
.events button { display: block; width: 100%; padding: 6px 8px; border-radius: 7px }
.events button:hover { background: var(--card) }
.events [aria-selected='true'] { background: var(--card); box-shadow: inset 2px 0 var(--blue) }
.events .title { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.events .call { display: flex; flex-wrap: wrap; gap: 4px; align-items: center }
.dot { width: 7px; height: 7px; border-radius: 50%; background: var(--tone) }
.dot:first-of-type { margin-left: auto }
.dot.held, .dot.pending { background: none; border: 1.5px solid var(--tone) }
.dot.dropped, .dot.failed { border-radius: 0 }

.problems { padding: 7px 14px; border-top: 1px solid var(--edge); font-size: 12px; overflow-wrap: anywhere }
.problems summary { color: var(--amber) }
.problems ul { max-height: 130px; overflow: auto }
.problems li { margin-top: 4px }

@container (max-width: 700px) {
  .panes { flex-direction: column }
  .events { flex: none; display: flex; border-right: 0; border-bottom: 1px solid var(--edge) }
  .events button { flex: none; width: auto; min-width: 100px; max-width: 160px }
}
@media (prefers-reduced-motion) { .switch::before, .switch::after { transition: none } }
@media (forced-colors: active) { .switch, .dot { forced-color-adjust: none } }
`
