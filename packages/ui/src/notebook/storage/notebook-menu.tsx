import { type ReactNode, useState } from "react";
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover } from "react-aria-components";
import { download } from "../../common/download.ts";
import { Icon } from "../../common/icon.tsx";
import type { NotebookStore } from "../model/store.ts";
import type { Autosave } from "./autosave.ts";
import type { StoredNotebook } from "./database.ts";
import { toFragment } from "./link.ts";
import { toMarkdown } from "./markdown-file.ts";

interface NotebookMenuProps {
  readonly store: NotebookStore;
  readonly autosave: Autosave | undefined;
  readonly onPickFile: () => void;
}

export function NotebookMenu({ store, autosave, onPickFile }: NotebookMenuProps): ReactNode {
  const [others, setOthers] = useState<readonly StoredNotebook[]>([]);
  const item = (label: string, action: () => unknown): ReactNode => (
    <MenuItem className="sheaf-menu-item" onAction={() => attempt(action)}>
      {label}
    </MenuItem>
  );
  const attempt = (action: () => unknown): void => {
    Promise.resolve(action()).catch((error: Error) => store.notify(error.message));
  };
  const save = (): void =>
    download(new Blob([toMarkdown(store.getState())], { type: "text/markdown" }), `${store.getState().title}.md`);
  const share = async (): Promise<void> => {
    await navigator.clipboard.writeText(new URL(await toFragment(store.getState()), location.href).href);
    store.notify("Link copied. It holds the cells, and none of your files' data.");
  };

  return (
    <MenuTrigger onOpenChange={(isOpen) => isOpen && attempt(() => autosave?.others().then(setOthers))}>
      <Button className="sheaf-button">
        Notebook <Icon name="down" />
      </Button>
      <Popover className="sheaf sheaf-popover" placement="bottom end" offset={4}>
        <Menu className="sheaf-menu">
          {autosave && item("New notebook", () => store.load())}
          {item("Open a file…", onPickFile)}
          {item("Save as Markdown", save)}
          {autosave && item("Copy a link", share)}
          {autosave &&
            item(
              "Delete this notebook…",
              () => confirm("Delete this notebook from the browser?") && autosave.discard(),
            )}
          {others.length > 0 && (
            <MenuSection>
              <Header className="sheaf-heading">In this browser</Header>
              {others.map((stored) => (
                <MenuItem
                  key={stored.id}
                  className="sheaf-menu-item"
                  textValue={stored.title}
                  onAction={() => attempt(() => autosave?.open(stored))}
                >
                  <span className="sheaf-clip sheaf-spacer">{stored.title}</span>
                  <span className="sheaf-muted">
                    {new Date(stored.savedAt).toLocaleDateString(undefined, { month: "short", day: "numeric" })}
                  </span>
                </MenuItem>
              ))}
            </MenuSection>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
