const REQUIREMENT_SETS = {
  excelapi: "1.12",
  sharedruntime: "1.1",
  customfunctionsruntime: "1.3",
  customfunctions: "1.7",
  delayforcelledit: "1.1",
};

const THEMES = {
  light: { bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x262626 },
  dark: { bodyBackgroundColor: 0x262626, bodyForegroundColor: 0xffffff },
};

// Kept as text, since it runs in a page or a vm context and not here.
const SCRIPT = `({ requirementSets, theme }) => {
  const safeArray = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;
  const answers = {
    GetAppType: 1, GetSolutionRef: "queue-pricing", GetAppVersionMajor: 16, GetAppVersionMinor: 1,
    GetAppUILocale: "en-US", GetAppDataLocale: "en-US", GetDocUrl: "", GetAppCapabilities: 0,
    GetActivationMode: 1, GetControlIntegrationLevel: 0, GetSolutionToken: "", GetHostFullVersion: "16.0.14332.20000",
    GetSupportedMatrix: JSON.stringify(requirementSets), GetOfficeThemeInfo: JSON.stringify(theme),
    GetSettings: { Read() {}, Write: (keys, values) => window.saveExcelSettings(keys, values) },
  };
  const context = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer]));
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(id, parameters, reply) {
      if (id !== 93) throw new Error("The double does not know the call " + id);
      const [, , , , request, , flags] = parameters[0];
      window.askExcelHost(request, flags).then((json) => reply(safeArray([0, [200, [], json]])));
    },
    RegisterEvent(id, target, handler, reply) {
      // By now office.js is loaded. This makes it refuse whatever is newer than the sets above.
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      if (id === 33) window.dispatchCustomFunction = (row) => handler(id, safeArray([row]));
      reply(safeArray([0]));
    },
  };
}`;

/** The script that defines `window.external`, through which office.js reaches `askExcelHost` and `saveExcelSettings`. */
export function externalScript(theme = "light") {
  return `(${SCRIPT})(${JSON.stringify({ requirementSets: REQUIREMENT_SETS, theme: THEMES[theme] })})`;
}
