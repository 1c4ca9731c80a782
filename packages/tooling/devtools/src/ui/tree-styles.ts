const COLUMN_WIDTH = 170

/** Branches stand side by side where each destination gets a column, and are indented otherwise. */
const sideBySide = (leaves: number): string => /* css */ `
@container route (min-width: ${leaves * COLUMN_WIDTH}px) {
  [data-leaves='${leaves}'] {
    & > .branch { display: grid; grid-template-columns: repeat(${leaves}, 1fr); column-gap: 10px }
    & .fork, & .fork > .branch { display: contents }
    & .fork > .branch::before, & .fork > .branch::after { display: none }
    & .steps, & .destination { grid-column: var(--column) / span var(--leaves) }
    & .steps { grid-row: var(--row) / var(--row-end) }
    & .destination { grid-row: var(--row-end) }
    & .fork > .branch > .steps { display: block; position: relative; padding-top: 10px; background-position-y: 0 }
    & .fork > .branch:not(:last-child) > .steps::before {
      content: ''; position: absolute; inset: 0 -31px auto 19px; height: 2px; background: var(--wire);
    }
  }
}`

/** The route tree. The wire runs 20px from the left edge of each branch. */
export const treeStyles = /* css */ `
.route { container: route / inline-size; flex: 1; overflow: auto; padding: 14px }
.row { display: flex; gap: 8px; align-items: center }
.row > :first-child { flex: 1 }
.tree { overflow-wrap: anywhere }
.card { padding: 8px 10px; border: 1px solid var(--edge); border-radius: 10px; background: var(--card) }
.origin { padding: 10px 14px; border-color: var(--wire) }
h3 { font-size: 16px }
h3 .call { color: var(--blue); font-size: 13px }
h4 { font-size: 13px }
h5 { margin-top: 6px; padding-top: 6px; border-top: 1px solid var(--edge); font: 700 11.5px/1.6 var(--mono) }
.destination { border-top: 2px solid var(--tone) }
.fate { color: var(--dim); font-size: 12px }

.fields ul, pre, .changes { font: 11.5px/1.6 var(--mono) }
.fields li { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: var(--dim) }
.origin .fields ul { display: flex; flex-wrap: wrap; gap: 0 16px; margin-top: 4px }
.origin .fields li { max-width: min(100%, 44ch) }
.key { color: var(--text) }
.new { color: var(--blue) }
.more { min-height: 24px; color: var(--dim); font-size: 11.5px }
.more::after, .fold::after { content: ' ▸' / '' }
.more[aria-expanded='true']::after, .fold[aria-expanded='true']::after { content: ' ▾' / '' }
.more:hover, .fold:hover, .summary:hover b { color: var(--blue) }
pre { max-height: 320px; overflow: auto; padding: 6px; border-radius: 6px; background: var(--back) }

.branch { position: relative; display: flex; flex-direction: column }
.steps { padding: 6px 0; background: linear-gradient(var(--wire) 0 0) 19px 0 / 2px 100% no-repeat }
.step { position: relative; display: block; padding: 2px 11px 2px 36px }
.step::before {
  content: ''; position: absolute; left: 14px; top: 10px; width: 12px; height: 12px; box-sizing: border-box;
  border: 2px solid var(--wire); border-radius: 50%; background: var(--back);
}
.step[data-status='changed']::before { border-color: var(--blue); background: var(--blue) }
.step[data-status='dropped']::before, .step[data-status='failed']::before { border-color: var(--red); background: var(--red) }
.step[data-status='off'] b { color: var(--dim); text-decoration: line-through }
.step > .row { align-items: start }
.step .switch { margin-top: 2px }
.fold { min-height: 32px }
.summary { display: flex; flex-wrap: wrap; gap: 2px 6px; align-items: center; padding: 4px 0; min-height: 28px }
.summary b { margin-right: 4px; font-weight: 600 }
.changes { margin: 2px 0 6px; padding: 6px 8px; border-radius: 6px; background: var(--card) }
.changes b { color: var(--tone); font-weight: 400 }
.pipeline {
  margin: 4px 0; padding: 4px 0; border-radius: 10px;
  background: #c6adff12; box-shadow: inset 0 0 0 1px #c6adff55;
}
.pipeline > .row { padding: 0 11px 0 36px }
.label { color: var(--violet); font-size: 11px; font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase }

.fork > .branch { padding: 0 0 10px 34px }
.fork > .branch:last-child { padding-bottom: 0 }
.fork > .branch::before, .fork > .branch::after { content: ''; position: absolute; left: 19px; top: 0 }
.fork > .branch::before { width: 2px; height: 100%; background: var(--wire) }
.fork > .branch:last-child::before { display: none }
.fork > .branch::after {
  width: 15px; height: 22px; box-sizing: border-box; border: solid var(--wire); border-width: 0 0 2px 2px;
  border-radius: 0 0 0 8px;
}
.fork > .branch:has(> .steps:not(:empty))::after { width: 35px }
.fork > .branch > .steps { background-position-y: 20px }
.fork > .branch > .steps:empty { display: none }
${[2, 3, 4, 5, 6].map(sideBySide).join('')}
`
