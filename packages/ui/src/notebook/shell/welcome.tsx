import type { ReactNode } from "react";
import { Icon } from "../../common/icon.tsx";
import type { NotebookDocument } from "../model/document.ts";

/** A file, or a notebook of your own, that the first screen offers. A sample notebook runs when it is chosen. */
export type Sample = {
  readonly title: string;
  readonly description: string;
  /** Whose data it is. */
  readonly credit: string;
} & ({ readonly fileName: string; readonly url: string } | { readonly notebook: NotebookDocument });

interface WelcomeProps {
  readonly samples: readonly Sample[];
  readonly onPick: () => void;
  readonly onSample: (sample: Sample) => void;
}

export function Welcome({ samples, onPick, onSample }: WelcomeProps): ReactNode {
  return (
    <div className="sheaf-welcome">
      <div className="sheaf-welcome-drop">
        <Icon name="upload" />
        <h1>Drop a data file to look inside</h1>
        <p className="sheaf-muted">
          Arrow, Parquet, CSV or JSON. It is read in this tab, and never leaves your machine.
        </p>
        <button type="button" className="sheaf-button sheaf-primary" onClick={onPick}>
          Choose a file
        </button>
      </div>
      {samples.length > 0 && (
        <>
          <h2 className="sheaf-heading">Or start from a sample</h2>
          <div className="sheaf-samples">
            {samples.map((sample) => (
              <button key={sample.title} type="button" onClick={() => onSample(sample)}>
                <strong>{sample.title}</strong>
                <span>{sample.description}</span>
                <small>{sample.credit}</small>
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
