import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo } from "../route.js";

/** Copies a link to the problem, and shows it too, since a browser may refuse the clipboard. */
export function ShareLink({ text }: { text: string }): VNode {
  const [link] = useState(() => linkTo("editor", text));
  const [isCopied, setCopied] = useState(false);
  const address = link && new URL(link, location.href).href;
  useEffect(() => {
    if (address)
      navigator.clipboard?.writeText(address).then(
        () => setCopied(true),
        () => setCopied(false),
      );
  }, [address]);
  return (
    <div class="notice">
      <p role="status">{statusOf(address, isCopied)}</p>
      {address && (
        <input
          aria-label="Link to this problem"
          readOnly
          value={address}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </div>
  );
}

function statusOf(address: string | undefined, isCopied: boolean): string {
  if (!address) return "This problem is too large for a link. Download it, and send the file.";
  return isCopied
    ? "Copied. The link holds the whole problem."
    : "Copy this link. It holds the whole problem.";
}
