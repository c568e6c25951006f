export { historyOf } from "../../../simulation/replay/history.ts";
