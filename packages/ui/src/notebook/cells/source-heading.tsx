import type { ReactNode } from "react";
import { formatBytes } from "../../common/format.ts";
import { Icon } from "../../common/icon.tsx";
import { ReadSettingsButton } from "../files/read-settings.tsx";
import type { CellRun, FileCell, ServerCell } from "../model/document.ts";
import type { NotebookStore } from "../model/store.ts";
import { PROTOCOL_LABELS } from "../servers/connect-button.tsx";

interface SourceHeadingProps {
  readonly store: NotebookStore;
  readonly cell: FileCell | ServerCell;
  readonly run?: CellRun;
}

/** What a file or a server has in place of an editor. */
export function SourceHeading({ store, cell, run }: SourceHeadingProps): ReactNode {
  return (
    <div className="sheaf-file-heading">
      <CellName store={store} cell={cell} />
      {cell.kind === "server" ? (
        <span className="sheaf-clip">
          {PROTOCOL_LABELS[cell.protocol]} · {cell.url}
        </span>
      ) : (
        <>
          <Icon name="file" />
          <span className="sheaf-clip">{describe(cell)}</span>
          <ReadSettingsButton
            cell={cell}
            found={run?.settings}
            fields={run?.tables?.[0].fields}
            onChange={(settings) => store.reread(cell.id, settings)}
          />
        </>
      )}
    </div>
  );
}

/** A file from another site shows its whole URL, since the user may be deciding whether to fetch it. */
function describe({ fileName, data }: FileCell): string {
  if (data instanceof Blob) return `${fileName} · ${formatBytes(data.size)}`;
  const page = globalThis.location as Location | undefined;
  const isOwn = data === null || (URL.canParse(data, page?.href) && new URL(data, page?.href).origin === page?.origin);
  return isOwn ? fileName : data;
}

/** The variable, which can be changed in place. */
function CellName({ store, cell: { id, name } }: SourceHeadingProps): ReactNode {
  return (
    <input
      key={name}
      className="sheaf-cell-name"
      aria-label="Variable name"
      title="Rename"
      defaultValue={name}
      spellCheck={false}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Escape") currentTarget.value = name;
        if (key === "Escape" || key === "Enter") store.select(id, "cell");
      }}
      onBlur={({ currentTarget }) => {
        const wanted = currentTarget.value.trim();
        currentTarget.value = name;
        if (wanted !== name) store.rename(id, wanted);
      }}
    />
  );
}
