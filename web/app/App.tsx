import "../theme/fonts.css";
import "../theme/theme.css";
import "../ui/ui.css";
import { useComputed } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { AnswerBar } from "../answer/AnswerBar";
import { Editor } from "../editor/Editor";
import { useDrop } from "../exchange/useDrop";
import { PracticePane } from "../practice/PracticePane";
import { Sidebar } from "../sidebar/Sidebar";
import { Transport } from "../transport/Transport";
import { DerivationPane } from "./DerivationPane";
import { Dialogs } from "./Dialogs";
import { EquationsPane } from "./EquationsPane";
import { FigurePane } from "./FigurePane";
import { Header } from "./Header";
import { Narration } from "./Narration";
import { Status } from "./Status";
import { type Stores, StoresContext } from "./stores";
import "./layout.css";
import "./masthead.css";
import "./status.css";

/** One playground. It touches nothing outside its own element, so that several can share a page. */
export function App({ stores }: { stores: Stores }) {
  const { player, editing, drawing, practice } = stores;
  const practising = practice.active.value;
  const step = useComputed(() => player.scene.value?.step.index);
  const steps = useComputed(() => player.scene.value?.script.outline.steps);
  const read = useComputed(() => !stores.doc.pending.value);
  const method = useComputed(() => player.scene.value?.script.job.method);
  const drop = useDrop(stores.importer, true);
  useLayoutEffect(() => stores.start(), [stores]);
  return (
    <StoresContext.Provider value={stores}>
      <div
        class="arden"
        data-step={step.value}
        data-steps={steps.value}
        data-settled={player.settled.value}
        data-read={read.value}
      >
        <div
          class="page"
          {...drop}
          data-editing={editing.value}
          data-drawing={drawing.active.value}
          data-method={method.value}
        >
          <Header />
          <main class="spread">
            <Sidebar />
            {drawing.active.value ? (
              <Editor />
            ) : practising ? (
              <PracticePane />
            ) : (
              <>
                <div class="stage">
                  <FigurePane />
                  <EquationsPane />
                  <Status />
                </div>
                <Narration />
                <Transport />
              </>
            )}
            {(!practising || practice.revealed.value) && <AnswerBar />}
            {!drawing.active.value && !practising && <DerivationPane />}
          </main>
          <Dialogs />
        </div>
      </div>
    </StoresContext.Provider>
  );
}
