import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { AssignRequest } from "../assign/desk.js";
import { save } from "../files/save.js";
import type { NetworkRequest } from "../network/desk.js";
import type { InputOf } from "../solving/messages.js";
import type { DownloadFormat } from "../solving/run.js";
import { useJob } from "../solving/use-job.js";
import { sentenceOf } from "../words.js";

const NAMES: Readonly<Record<DownloadFormat, string>> = {
  csv: "CSV",
  xlsx: "Excel",
  graphml: "GraphML",
  geojson: "GeoJSON",
  svg: "SVG",
  proof: "The proof",
};

interface Props {
  readonly request: AssignRequest | NetworkRequest;
  readonly formats: readonly DownloadFormat[];
}

export function Downloads({ request, formats }: Props): VNode {
  const [wish, setWish] = useState<InputOf<"download">>();
  const { state, last } = useJob("download", wish);
  useEffect(() => last && save(last.output), [last]);
  return (
    <div class="buttons" role="group" aria-label="Download">
      <b>Download</b>
      {formats.map((format) => (
        <button key={format} onClick={() => setWish({ request, format })}>
          {NAMES[format]}
        </button>
      ))}
      {wish && state.status === "working" && <progress aria-label="Writing the file" />}
      {wish?.request === request && state.status === "failed" && (
        <p class="fault" role="alert">
          {sentenceOf(state.failure.message)}
        </p>
      )}
    </div>
  );
}
