// Interprets the batch of actions that one `context.sync()` sends.
import { insist } from "./refusals.ts";

const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };

const pascalCase = (name) => name[0].toUpperCase() + name.slice(1);

function member(object, name, kind) {
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  const isKnown = kind === "set" ? descriptor?.set : descriptor?.get || descriptor?.value !== undefined;
  insist(isKnown, `The double cannot ${kind} ${name}`);
  return kind === "set" ? descriptor.set : object[name];
}

function identity(object) {
  const keys = ["Id", "_Id", "_ReferenceId"].filter((key) => object[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}

async function load(object, paths) {
  if (object === null) return null;
  // A collection has properties of its own too.
  if (object.items && !paths.every(([name]) => name === "count"))
    return { _Items: await Promise.all(object.items().map((item) => load(item, paths))) };
  const loaded = identity(object);
  for (const first of new Set(paths.map(([name]) => name))) {
    const value = await member(object, pascalCase(first), "read");
    const deeper = paths.filter(([name, next]) => name === first && next).map((path) => path.slice(1));
    loaded[pascalCase(first)] = deeper.length > 0 ? await load(value, deeper) : value;
  }
  return loaded;
}

/** Returns a function that carries out one action and gives its result. `kept` holds objects between batches. */
export function interpreter(objectPaths, { root, newObject, kept }) {
  const resolved = new Map();
  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: ids } = {} }) =>
    Arguments.map((value, index) => (ids?.[index] > 0 ? resolve(ids[index]) : value));

  function follow(path) {
    if (path.ObjectPathType === PATH.root) return root;
    if (path.ObjectPathType === PATH.newObject) return newObject(path.Name);
    if (path.ObjectPathType === PATH.reference) return member(kept, path.Name, "find");
    const parent = resolve(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name, "read");
    insist([PATH.method, PATH.indexer].includes(path.ObjectPathType), `Unknown path ${JSON.stringify(path)}`);
    const name = path.ObjectPathType === PATH.indexer ? "item" : path.Name;
    return member(parent, name, "call")(...argumentsOf(path));
  }

  function resolve(id) {
    if (!resolved.has(id)) resolved.set(id, follow(objectPaths[id]));
    return resolved.get(id);
  }

  function call(object, action) {
    if (action.Name === "_RemoveReference") return void Reflect.deleteProperty(kept, argumentsOf(action)[0]);
    if (action.Name !== "_KeepReference") return member(object, action.Name, "call")(...argumentsOf(action));
    if (object) kept[(object._ReferenceId = `kept ${crypto.randomUUID()}`)] = object;
  }

  return async (action) => {
    if (action.ActionType === ACTION.trace) return undefined;
    const object = resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return object && identity(object);
    if (action.ActionType === ACTION.method) return call(object, action);
    if (action.ActionType === ACTION.set)
      return void member(object, action.Name, "set")(...argumentsOf(action));
    insist(
      action.ActionType === ACTION.load && action.QueryInfo.Select,
      `Unknown action ${JSON.stringify(action)}`,
    );
    const paths = action.QueryInfo.Select.map((path) => path.split("/").filter((name) => name !== "items"));
    return load(object, paths);
  };
}
