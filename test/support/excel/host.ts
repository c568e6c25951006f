import { workbookApi } from "./api-workbook.ts";
import { interpreter } from "./batch.ts";
import { insist, Refusal, refuseUnless } from "./refusals.ts";
import { Workbook } from "./workbook.ts";

const LARGEST_MESSAGE = 5_000_000;
const DELAYS_FOR_CELL_EDIT = 64;

/** A strict double of Excel for Windows, at ExcelApi 1.12, for Microsoft's own office.js to talk to. */
export class ExcelHost {
  /** Calls that the double does not know, or that Excel would mishandle. A test fails if there are any. */
  faults = [];
  /** The size in bytes of each request so far, the custom functions' own aside. */
  requests = [];
  /** Called with the number of each round trip as it arrives, so that a test can act as the user in between. */
  onRoundTrip;
  /** Says which actions, such as `{ Name: "MarkerStyle" }`, this build refuses. */
  refuses = () => false;
  /** Clearing the user's undo history is a fault, unless a refusal has left something to take back or this is set. */
  mayClearUndo = false;
  #hasRefused = false;
  #failure;
  #cellEdit;
  #kept = {};
  #queue = Promise.resolve();
  #invocations = [];
  #onFunctionsReady;
  /** Settles once office.js has said that custom functions may be called. */
  functionsReady = new Promise((resolve) => (this.#onFunctionsReady = resolve));

  constructor(workbook = new Workbook()) {
    this.workbook = workbook;
  }

  get roundTrips() {
    return this.requests.length;
  }

  /**
   * Fails the `trip`th round trip from now, after `share` of its actions: at 1, all is done but the reply is lost.
   * `times` says how many trips in a row fail, the later ones outright.
   */
  failAt(trip, { share = 0.5, times = 1, code = "GeneralException" } = {}) {
    this.#failure = { first: this.roundTrips + trip, share, times, code };
  }

  /** Puts a cell in edit mode, and returns the function that ends it. */
  editCell() {
    let finish;
    this.#cellEdit = new Promise((resolve) => (finish = resolve));
    return () => finish((this.#cellEdit = undefined));
  }

  /** Waits until office.js has nothing more to send: it releases its ranges after an action has returned. */
  async idle() {
    for (let last; last !== this.#queue; await new Promise((resolve) => setTimeout(resolve)))
      await (last = this.#queue);
  }

  /** A call of a custom function as the dispatcher takes it, and the promise of its result. */
  invocation(functionName, parameterValues, flags) {
    const message = { invocationId: this.#invocations.length, functionName, parameterValues, flags };
    const result = new Promise((resolve) => this.#invocations.push(resolve));
    return { row: [1, 1000, "", JSON.stringify(message), "", false], result };
  }

  /** Stores the add-in's settings in the document, as `saveAsync` does. They come as JSON. */
  saveSettings(keys, values) {
    refuseUnless(!this.refuses({ Name: "SaveSettings" }), "AccessDenied");
    this.workbook.settings = Object.fromEntries(keys.map((key, index) => [key, JSON.parse(values[index])]));
  }

  /** Answers one request, after those before it. */
  execute(request, flags) {
    return (this.#queue = this.#queue.then(() => this.#answer(request, flags)));
  }

  async #answer(request, flags) {
    const { Actions, ObjectPaths } = JSON.parse(request);
    const isRoundTrip = !Object.values(ObjectPaths).some(({ Name }) => Name.startsWith("Microsoft."));
    const Results = [];
    let ActionIndex = 0;
    try {
      const failure = isRoundTrip ? await this.#admit(request, flags) : undefined;
      // Object paths are followed without waiting, and this one needs results.
      if (request.includes("GetSpillingToRange")) await this.workbook.calculate();
      const newObject = (type) => this.#service(type);
      const perform = interpreter(ObjectPaths, {
        root: workbookApi(this.workbook),
        newObject,
        kept: this.#kept,
      });
      for (; ActionIndex < Math.floor(Actions.length * (failure?.share ?? 1)); ActionIndex++) {
        refuseUnless(!this.refuses(Actions[ActionIndex]), "UnsupportedOperation", "It is not supported.");
        const Value = await perform(Actions[ActionIndex]);
        if (Value !== undefined) Results.push({ ActionId: Actions[ActionIndex].Id, Value });
      }
      refuseUnless(!failure, failure?.code, "An internal error has occurred.");
      const isExcused = this.mayClearUndo || this.#hasRefused;
      insist(this.workbook.keepsUndoHistory || isExcused, "The user's undo history was cleared");
      const reply = JSON.stringify({ Results });
      refuseUnless(Buffer.byteLength(reply) <= LARGEST_MESSAGE, "ResponsePayloadSizeLimitExceeded");
      return reply;
    } catch (error) {
      if (error instanceof Refusal) this.#hasRefused = true;
      else this.faults.push(error.stack ?? String(error));
      const Code = error.code ?? "GeneralException";
      const isLost = ActionIndex === Actions.length;
      ActionIndex = Math.min(ActionIndex, Actions.length - 1);
      const TraceIds = isLost
        ? []
        : Actions.slice(0, ActionIndex)
            .filter(({ Name }) => Name === "Trace")
            .map(({ Id }) => Id);
      return JSON.stringify({ Error: { Code, Message: error.message, ActionIndex }, TraceIds });
    }
  }

  /** Counts a round trip, and returns the failure planned for it, if any. */
  async #admit(request, flags) {
    const trip = this.requests.push(Buffer.byteLength(request));
    await this.onRoundTrip?.(trip);
    if (flags & DELAYS_FOR_CELL_EDIT) await this.#cellEdit;
    refuseUnless(!this.#cellEdit, "InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    refuseUnless(this.requests.at(-1) <= LARGEST_MESSAGE, "RequestPayloadSizeLimitExceeded");
    const { first, share, times, code } = this.#failure ?? {};
    return trip >= first && trip < first + times ? { share: trip === first ? share : 0, code } : undefined;
  }

  #service(type) {
    insist(
      /^Microsoft\.(ExcelServices\.CustomFunctions|InternalService\.AddinInternalService)$/.test(type),
      `Unknown service ${type}`,
    );
    return {
      NotifyActionHandlerReady() {},
      _SetOsfControlContainerReadyForCustomFunctions: () => this.#onFunctionsReady(),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults: (results) =>
        results.forEach(([id, succeeded, value]) =>
          this.#invocations[id](succeeded ? value : { failure: value }),
        ),
    };
  }
}
