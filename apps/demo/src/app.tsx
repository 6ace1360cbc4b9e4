import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EditorPage } from "./editor/editor-page.js";
import { useDroppedFiles } from "./editor/use-dropped-files.js";
import { GALLERY } from "./examples/gallery.js";
import { useRoute } from "./route.js";
import { StepsPage } from "./steps/steps-page.js";
import { ThemeButton } from "./ui/theme-button.js";

const TABS = [...GALLERY, { id: "steps", tab: "Frank’s algorithm" }, { id: "editor", tab: "Your problem" }];

export function App(): VNode {
  const route = useRoute();
  const current = TABS.find(({ id }) => id === route.page) ?? TABS[0];
  const example = GALLERY.find(({ id }) => id === current.id);
  const [files, setFiles] = useState<File[]>();
  const isDragging = useDroppedFiles((dropped) => {
    setFiles(dropped);
    location.hash = "editor";
  });
  useEffect(() => {
    document.title = `${current.tab} · Subflow`;
  }, [current]);

  return (
    <>
      <header class="masthead">
        <h1>Subflow</h1>
        <p>
          Route, assign and plan under limits that whole groups share.{" "}
          <strong>You get a solution, or the bottleneck that rules one out.</strong>
        </p>
        <ThemeButton />
      </header>
      <nav aria-label="Pages">
        {TABS.map(({ id, tab }) => (
          <a key={id} href={`#${id}`} aria-current={id === current.id ? "page" : undefined}>
            {tab}
          </a>
        ))}
      </nav>
      <main>
        {example && <example.Page />}
        {current.id === "steps" && <StepsPage key={route.packed} packed={route.packed} />}
        {current.id === "editor" && <EditorPage packed={route.packed} files={files} setFiles={setFiles} />}
      </main>
      <footer>
        Every answer is computed and checked in your browser. Nothing leaves it. After A. Frank,{" "}
        <cite>Finding feasible vectors of Edmonds-Giles polyhedra</cite> (1984).
      </footer>
      {isDragging && <div class="drop-hint">Drop the file to open it</div>}
    </>
  );
}
