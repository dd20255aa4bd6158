/* The frame of the page, and the choice of what stands in it. */
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Form } from "../../answers/page/input.ts";
import { unpack } from "../../answers/page/packing.ts";
import type { Item, OpenedFailure } from "../../answers/page/views.ts";
import type { Phrase } from "../../answers/terms.ts";
import { fitsInAddress } from "../state/address.ts";
import { findBundled, KNOWN, OPENING_ID, unknownId } from "../state/bundled.ts";
import { isInput, isReading, itemOnShow, type State, type View } from "../state/model.ts";
import { isOwnVotes } from "../state/own-votes.ts";
import { dispatch, usePage } from "../state/store.ts";
import { type ChosenFile, useFiles } from "../state/use-files.ts";
import { useJob } from "../state/use-job.ts";
import { FILES, language, OWN_VOTES, say, whole } from "../state/words.ts";
import { AuditPage } from "./audit-page.tsx";
import { FileList } from "./input/file-list.tsx";
import { DropTarget, FileMessages, FilePicker } from "./input/opening-files.tsx";
import { KeepFiles, ShareLink } from "./input/privacy.tsx";
import { FoldedTable } from "./input/read-table.tsx";
import { VersionsOf } from "./input/versions.tsx";
import { InputPage, useForm, VotesForm } from "./input/votes-form.tsx";
import { Busy, Button, Problem, Title } from "./parts.tsx";
import { CountsPage } from "./result/areas.tsx";
import { save } from "./result/downloads.tsx";
import { ElectionPage } from "./result/election-page.tsx";
import { Search } from "./search.tsx";
import { SenatePage } from "./senate.tsx";

export function App(): VNode {
  const state = usePage();
  const files = useFiles(isReading(state) ? state.files : undefined);
  const place = nameOfPlace(state.view);
  const shown = useRef(place);
  useLayoutEffect(() => {
    if (shown.current === place) return;
    shown.current = place;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [place]);

  return (
    <>
      <Masthead isInputOpen={isInput(state.view)} isTyped={state.view.kind === "typed"} />
      <main tabIndex={-1}>
        <FileMessages state={state} progress={files.progress} />
        <Place state={state} onFiles={files.add} />
      </main>
      <Colophon />
      <DropTarget onFiles={files.add} />
    </>
  );
}

function Masthead({ isInputOpen, isTyped }: { isInputOpen: boolean; isTyped: boolean }): VNode {
  const toggle = (): void =>
    dispatch(isInputOpen ? { type: "close" } : { type: "open", view: { kind: isTyped ? "form" : "files" } });
  const other = language === "nl" ? "en" : "nl";
  const translate = (): void => dispatch({ type: "set", changes: { language: other } });
  return (
    <header class="masthead">
      <p class="wordmark">
        kieswet{" "}
        <span>{say({ en: "From votes to seats, step by step", nl: "Van stemmen naar zetels, stap voor stap" })}</span>
      </p>
      <Search onPick={(id) => dispatch({ type: "open", view: { kind: "bundled", id } })} />
      <Button look="primary" id="own-votes" text={OWN_VOTES} aria-expanded={isInputOpen} onClick={toggle} />
      <Button look="link" lang={other} text={{ en: "Nederlands", nl: "English" }} onClick={translate} />
    </header>
  );
}

/** The build puts them in the page, packed. */
function saveLicences(): void {
  const packed = document.getElementById("licences")?.innerHTML ?? "";
  save(new File([unpack(packed)], "kieswet-licences.txt", { type: "text/plain;charset=utf-8" }));
}

function Colophon(): VNode {
  return (
    <footer class="colophon small">
      <p>
        {say({
          en: "This is an independent check. Only the central electoral committee establishes a result.",
          nl: "Dit is een onafhankelijke controle. Alleen het centraal stembureau stelt een uitslag vast.",
        })}
      </p>
      <p>
        {say({
          en: "The page calculates on your own device, works offline and sends nothing anywhere. Licence: EUPL 1.2.",
          nl: "De pagina rekent op uw eigen apparaat, werkt offline en verstuurt niets. Licentie: EUPL 1.2.",
        })}{" "}
        <Button
          look="link"
          text={{ en: "Download all licences", nl: "Alle licenties downloaden" }}
          onClick={saveLicences}
        />
      </p>
    </footer>
  );
}

const GONE: Phrase = {
  en: "This address refers to files that are no longer open. Drop them on the page again.",
  nl: "Dit adres verwijst naar bestanden die niet meer open zijn. Sleep ze opnieuw op de pagina.",
};

const SHAREABLE: Phrase = {
  en: "The address of this page holds the votes: copy it to share them.",
  nl: "Het adres van deze pagina bevat de stemmen: kopieer het om ze te delen.",
};

/** Where this changes, the reader has gone to another page. */
function nameOfPlace(view: View): string {
  if (view.kind === "bundled") return `bundled ${view.id ?? OPENING_ID}`;
  if (view.kind === "item") return `item ${view.key} ${view.isCounted}`;
  if (view.kind === "shared") return `shared ${view.data}`;
  return view.kind === "senate" ? `senate ${view.year}` : "input";
}

interface Props {
  state: State;
  onFiles(files: ChosenFile[]): void;
}

/** Whatever the state points to. */
function Place({ state, onFiles }: Props): VNode {
  const { view } = state;
  const key = nameOfPlace(view);
  if (view.kind === "senate") return <SenatePage key={key} state={state} view={view} />;
  if (view.kind === "shared") return <SharedElection key={key} state={state} data={view.data} />;
  if (view.kind === "bundled") {
    const id = view.id ?? OPENING_ID;
    const subject = findBundled(id);
    if (subject) return <ElectionPage key={key} subject={subject} place={state} isShareable />;
    return <Nowhere problem={unknownId(id)} />;
  }
  const item = itemOnShow(state);
  if (view.kind !== "item" || item?.kind === "failure") return <OwnVotes state={state} onFiles={onFiles} />;
  if (view.isCounted && item?.data) return <SharedElection key={key} state={state} data={item.data} isOfTrace />;
  if (item) return <ItemPage key={key} {...{ item, state }} back={{ kind: "files" }} isShareable={false} />;
  if (isReading(state)) return <div aria-busy="true" />;
  return view.data ? <SharedElection key={key} state={state} data={view.data} /> : <Nowhere problem={GONE} />;
}

/** The form stays until its votes have given a result. */
function OwnVotes({ state, onFiles }: Props): VNode {
  const { view, form } = state;
  const work = useForm(state);
  const { item, reading, isBusy } = work;
  const count = (changes: Partial<Form>): void => dispatch({ type: "count", changes });
  if (item)
    return (
      <ItemPage item={item} state={state} back={{ kind: "form" }} isShareable={fitsInAddress(form)}>
        {reading?.table && <FoldedTable table={reading.table} facts={form} onChange={count} isBusy={isBusy} />}
      </ItemPage>
    );
  const isForm = isOwnVotes(view);
  return (
    <InputPage way={isForm ? form.way : "files"}>
      {isForm ? (
        <VotesForm form={form} {...work} />
      ) : (
        <>
          <FilePicker onPick={onFiles} />
          <FileList state={state} />
          <KeepFiles state={state} />
        </>
      )}
    </InputPage>
  );
}

interface ItemProps {
  item: Exclude<Item, OpenedFailure>;
  state: State;
  back: { kind: "files" | "form" };
  isShareable: boolean;
  children?: ComponentChildren;
}

function ItemPage({ item, state, back, isShareable, children }: ItemProps): VNode {
  const count = (data: string): void =>
    dispatch({
      type: "open",
      view: back.kind === "files" ? { kind: "item", key: item.key, isCounted: true } : { kind: "shared", data },
    });
  const files = `← ${say(FILES.title)} (${whole(state.files.length)})`;
  const text = back.kind === "form" ? { en: "← Correct the votes", nl: "← Verbeter de stemmen" } : files;
  return (
    <>
      <div class="back">
        <Button look="link" text={text} onClick={() => dispatch({ type: "open", view: back })} />
        {back.kind === "form" && isShareable && <span class="small">{say(SHAREABLE)}</span>}
        {back.kind === "files" && item.kind === "election" && item.data && <ShareLink state={state} data={item.data} />}
        {children}
      </div>
      <VersionsOf item={item} />
      {item.kind === "trace" ? (
        <AuditPage trace={item} onCount={count} />
      ) : item.kind === "counts" ? (
        <CountsPage subject={item.subject} />
      ) : (
        <ElectionPage subject={item.subject} place={state} isShareable={isShareable} />
      )}
    </>
  );
}

function SharedElection({ state, data, isOfTrace }: { state: State; data: string; isOfTrace?: boolean }): VNode {
  const { result, problem } = useJob("unpack", { data, known: KNOWN });
  if (problem) return <Nowhere problem={problem} />;
  if (!result) return <Busy />;
  const origin = isOfTrace
    ? { en: "Votes from a trace", nl: "Stemmen uit een rekenspoor" }
    : { en: "Votes from this address", nl: "Stemmen uit dit adres" };
  if (result.withheld) return <CountsPage subject={result} origin={origin} />;
  return <ElectionPage subject={result} origin={origin} place={state} isShareable={!isOfTrace} />;
}

function Nowhere({ problem }: { problem: Phrase }): VNode {
  return (
    <article>
      <Title kicker={[]} title={{ en: "No election at this address", nl: "Geen verkiezing op dit adres" }} />
      <Problem text={problem} />
    </article>
  );
}
