import type { ReactNode } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";

function Link({ href, children }: { readonly href?: string; readonly children?: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

const components: Components = {
  a: Link,
  // An image is shown as a link to it, so that opening a notebook fetches nothing.
  img: ({ src, alt }) => <Link href={src}>{alt || "Image"}</Link>,
};

/** HTML in the source stays text. */
export default function Markdown({ source }: { readonly source: string }): ReactNode {
  return (
    <ReactMarkdown components={components} remarkPlugins={[remarkGfm]}>
      {source}
    </ReactMarkdown>
  );
}
