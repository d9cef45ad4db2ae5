import type { ReactNode } from "react";

export function Tips(): ReactNode {
  return (
    <dl className="sheaf-tips">
      <dt>See every column at once</dt>
      <dd>Each header charts its column. Drag across one to filter, and the others follow.</dd>
      <dt>Compute without code</dt>
      <dd>Ctrl K finds the functions that fit a column, and previews the result as you choose.</dd>
      <dt>Keep what you did</dt>
      <dd>
        “Add as code” turns filters, functions and charts into TypeScript cells that rerun when their inputs change.
      </dd>
    </dl>
  );
}

export function Consent({ onAgree }: { readonly onAgree: () => void }): ReactNode {
  return (
    <div className="sheaf-consent">
      This notebook came from a file or a link, so it has not been run. Its code could read your open files and use the
      network: read it first.
      <button type="button" className="sheaf-button" onClick={onAgree}>
        Trust and run
      </button>
    </div>
  );
}
