import type { Tree } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";

interface TreeViewProps {
  readonly tree: Tree;
  /** How many levels start open. */
  readonly depth?: number;
}

export function TreeView({ tree, depth = 1 }: TreeViewProps): ReactNode {
  const [open, setOpen] = useState(depth > 0);
  const line = (
    <>
      {tree.label !== "" && <span className="sheaf-tree-label">{tree.label}</span>}
      <span className={tree.text === null ? "sheaf-null" : "sheaf-tree-text"}>{tree.text ?? "null"}</span>
      {tree.type !== undefined && <span className="sheaf-type">{tree.type}</span>}
    </>
  );
  if (!tree.children?.length) return <div className="sheaf-tree sheaf-tree-leaf">{line}</div>;
  return (
    <details className="sheaf-tree" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{line}</summary>
      {open && tree.children.map((child, i) => <TreeView key={i} tree={child} depth={depth - 1} />)}
    </details>
  );
}
