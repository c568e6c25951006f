// The pane shares a page and a thread with the functions, so its libraries load only after those have registered.
import { connectToExcel } from "../excel/connection.ts";

const isHosted = "hosted" in document.documentElement.dataset;

Promise.all([isHosted && connectToExcel(), import(/* webpackChunkName: "pane" */ "./app.tsx")])
  .then(([inExcel, { showPane }]) => showPane(inExcel))
  .catch((error: unknown) => {
    document.body.textContent = `Queue Pricing could not start. Close the pane and open it again. (${String(error)})`;
  });
