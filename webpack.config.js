import CopyPlugin from "copy-webpack-plugin";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import { tsImport } from "tsx/esm/api";

const { BUILT_ADDRESS } = await tsImport("./src/cli/add-in.ts", import.meta.url);
const { FUNCTIONS } = await tsImport("./src/functions/catalogue.ts", import.meta.url);
const { functionsJson } = await tsImport("./scripts/metadata.ts", import.meta.url);
const { helpPage } = await tsImport("./scripts/help-page.ts", import.meta.url);

/** Older Macs run add-ins in the Safari that came with them. */
const TARGET = ["chrome100", "safari15.4"];

const FUNCTIONS_BUNDLE = /^functions\.js$/;

export default {
  mode: "production",
  devtool: false,
  entry: {
    functions: { import: "./src/functions/register.ts", layer: "functions" },
    taskpane: "./src/taskpane/main.tsx",
  },
  output: { clean: true, chunkFilename: "[name].[contenthash:8].js" },
  module: {
    rules: [
      // A minifier may not escape the text of a tagged template, and functions.js must be plain ASCII.
      {
        test: /\.tsx?$/,
        loader: "esbuild-loader",
        options: { target: TARGET, supported: { "template-literal": false } },
      },
      { test: /\.ts$/, issuerLayer: "functions", loader: "./scripts/without-help.js" },
      { test: /\.css$/, type: "asset/source" },
    ],
  },
  optimization: {
    minimizer: [
      // Terser is too slow for the pane, but makes the file that every cell waits for some 5% smaller.
      new MinimizerPlugin({
        test: FUNCTIONS_BUNDLE,
        minify: MinimizerPlugin.terserMinify,
        minimizerOptions: { compress: { passes: 2 }, format: { ascii_only: true } },
        extractComments: false,
        parallel: false,
      }),
      // webpack's own minifier turns React into a blank page.
      new EsbuildPlugin({ exclude: FUNCTIONS_BUNDLE, target: TARGET, legalComments: "eof" }),
    ],
  },
  performance: false,
  plugins: [
    // The functions come first, so that cells calculate before the pane's libraries have loaded.
    new HtmlPlugin({
      filename: "taskpane.html",
      template: "src/taskpane/taskpane.html",
      chunksSortMode: "manual",
      chunks: ["functions", "taskpane"],
    }),
    new HtmlPlugin({ filename: "help.html", templateContent: helpPage, inject: false, minify: false }),
    new HtmlPlugin({
      filename: "functions.json",
      templateContent: await functionsJson(FUNCTIONS, BUILT_ADDRESS),
      inject: false,
      minify: false,
    }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
  ],
};
