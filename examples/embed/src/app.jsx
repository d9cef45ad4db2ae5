import { Chart, DataGrid, FirstRows, FunctionPanel, Inspector, useSession, useTable } from "@sheaf/ui";
import { useState } from "react";

export function App() {
  const session = useSession();
  const [file, setFile] = useState(null);
  const [held, setHeld] = useState("");
  const count = async () => setHeld(`Tables in the worker: ${(await session.status()).tables}`);
  return (
    <>
      <p>
        <input type="file" aria-label="Data file" onChange={(event) => setFile(event.target.files[0])} />
        <button onClick={() => setFile(null)}>Close</button> <button onClick={count}>Count tables</button> {held}
      </p>
      {file && <FileView file={file} />}
    </>
  );
}

function FileView({ file }) {
  const { table, error, progress } = useTable(file);
  if (error) return <p role="alert">{error.message}</p>;
  if (table) return <TableView key={table.id} table={table} />;
  return progress?.firstRows ? <FirstRows progress={progress} /> : <p>Reading…</p>;
}

function TableView({ table }) {
  const [focus, setFocus] = useState({ column: 0 });
  const [view, setView] = useState({});
  return (
    <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) 280px", gap: 20 }}>
      <DataGrid table={table} view={view} onViewChange={setView} onFocusChange={setFocus} />
      <Inspector table={table} {...focus} view={view} />
      <FunctionPanel table={table} view={view} />
      <Chart table={table} view={view} kind="bar" x={table.fields[focus.column].name} />
    </div>
  );
}
