// Holds the project, and asks the server to draw it. Nothing about steel is known here.
import { arrange } from "./lists.js";
import { morph } from "./morph.js";
import * as store from "./store.js";

const main = document.getElementById("main");
const message = document.getElementById("message");
const start = () => JSON.parse(main.dataset.start);
let state = store.load(start());
let opened = new Set();
// Files chosen for a project that still lacks some. A file dialog shows only one folder at a time.
let waiting = {};
let complaint = "";
let focusNext = null;

function place() {
  const [view, at] = location.hash.slice(1).split("/");
  const fallback = state.project.details.length || state.project.members.length || state.schedule ? "project" : "gallery";
  if (["detail", "member"].includes(view)) return state.project[`${view}s`][at] ? { view, at: Number(at) } : { view: fallback, at: 0 };
  return { view: ["gallery", "project"].includes(view) ? view : fallback, at: 0 };
}

const detail = () => state.project.details[place().at];
const member = () => state.project.members[place().at];
const memberOf = (keys) => String(("member" in keys ? keys.member : state.project.defaults.member) ?? "");
const holder = (name) => ({ project: state.project, defaults: state.project.defaults, detail: detail(), member: member() })[name];

// A complaint lasts until the next action, and an offer to undo until the project changes again.
function tell(text = "") {
  complaint = text;
  message.hidden = !(complaint || state.undo);
  message.querySelector("p").textContent = complaint || (state.undo?.text ?? "");
  message.querySelector("[data-do=undo]").hidden = Boolean(complaint);
}

const work = ({ project, files, rules, befores, schedule }) => structuredClone({ project, files, rules, befores, schedule });

// Only the files that `about` names are sent.
async function post(route, fields, about = {}, more = {}) {
  const files = {};
  const request = structuredClone({ project: state.project, full: state.full, rules: state.rules, ...fields });
  const text = JSON.stringify([about, state.rules]);
  for (const [name, id] of Object.entries(state.files)) {
    if (text.includes(JSON.stringify(name).slice(1, -1))) files[name] = await store.fileContent(id);
  }
  const body = JSON.stringify({ ...request, files: { ...files, ...more } });
  const response = await fetch(route, { method: "POST", body }).catch(() => {
    throw new Error("The advisor does not answer. Your project is kept: start `advisor serve` again, and reload.");
  });
  if (response.ok) return response;
  const { faults } = await response.json().catch(() => ({}));
  const lines = faults?.map((f) => [f.file && f.line ? `${f.file}:${f.line}` : f.file, f.place, f.key, f.message]);
  throw new Error(lines?.map((parts) => parts.filter(Boolean).join(": ")).join("\n") ?? "Internal error: this is a fault of the program, and no verdict on your input.");
}

// One request at a time. An answer to an input that has changed since is never shown.
let stale = false;
async function draw() {
  stale = true;
  if (main.ariaBusy === "true") return;
  main.ariaBusy = "true";
  try {
    let html;
    while (stale) {
      stale = false;
      const held = Object.keys(state.files);
      const { view, at } = place();
      const before = (view === "detail" && state.befores[at]) || null;
      const alone = view === "detail" && !memberOf(detail());
      const about = view === "gallery" ? {} : alone ? [detail(), before, state.project.defaults] : state.project;
      // A detail that is on no member needs only the names of the others.
      const project = { ...state.project, details: state.project.details.map((keys, n) => (alone && n !== at ? { id: keys.id } : keys)) };
      const fields = { project, view, at, before, held, opened: [...opened], headings: state.schedule?.headings ?? {} };
      html = await (await post("/page/view", fields, about)).text();
    }
    const fresh = document.createElement("template");
    fresh.innerHTML = html.trim();
    morph(main, fresh.content);
    arrange();
    if (focusNext) document.querySelector(focusNext)?.focus();
    focusNext = null;
  } catch (error) {
    for (const old of main.querySelectorAll("#outcome > section:not(#files), #verdict")) old.replaceChildren();
    tell(error.message);
  } finally {
    main.ariaBusy = "false";
  }
}

function changed() {
  if (state.undo && state.undo.after !== JSON.stringify(state.project)) state.undo = null;
  tell(complaint);
  try {
    store.save(state);
  } catch {
    tell("This browser cannot keep the project, so a reload would lose it. Download the project file.");
  }
  draw();
}

function undoable(text, change) {
  const earlier = work(state);
  change();
  state.undo = { text, earlier, after: JSON.stringify(state.project) };
}

function mayReplace() {
  const count = state.project.details.length;
  return !count || confirm(`Replace the open project, and its ${count} detail${count > 1 ? "s" : ""}? To keep it, download the project file first.`);
}

// An edit after a fix goes into the earlier detail too, so that the two differ by the fix alone.
function write(where, key, value) {
  const keys = holder(where);
  const before = where === "detail" && state.befores[place().at];
  const shared = before && key !== "type" && before[key] === keys[key] && (key in before || before.type === keys.type || key === "description");
  for (const each of shared ? [keys, before] : [keys]) value === undefined ? delete each[key] : (each[key] = value);
}

function append(keys) {
  const { details } = state.project;
  let number = details.length + 1;
  while (details.some((other) => other.id === `D${number}`)) number += 1;
  details.push(Object.assign({ id: "" }, keys, { id: `D${number}` }));
  location.hash = `detail/${details.length - 1}`;
}

// The house rules stay. Any other file goes, or the new project could take it for one of the same name.
function replaceProject(project) {
  const files = Object.fromEntries(state.rules.map((name) => [name, state.files[name]]));
  Object.assign(state, { project, files, befores: {}, schedule: null });
}

const clicks = {
  add: ({ name }) => append(name ? { type: name } : {}),
  girder() {
    const { members, units } = state.project;
    let number = members.length + 1;
    while (members.some((other) => other.id === `G${number}`)) number += 1;
    const sizes = units === "US" ? [[80], [18, 1], [60, 0.5], [20, 1.25]] : [[24], [500, 25], [1500, 14], [600, 30]];
    const [spans, top_flange, web, bottom_flange] = sizes;
    members.push({ id: `G${number}`, spans, top_flange, web, bottom_flange });
    location.hash = `member/${members.length - 1}`;
  },
  drop: ({ list, name }) => undoable("It is removed.", () => {
    state.project[list].splice(name, 1);
    focusNext = "[data-do=undo]";
  }),
  async reread() {
    const files = Object.entries(state.schedule.files).map(async ([name, id]) => [name, await store.fileContent(id)]);
    await open(Object.fromEntries(await Promise.all(files)), true);
  },
  copy: ({ name }) => append(structuredClone(state.project.details[name])),
  remove: ({ name }) => undoable(`${state.project.details[name].id ?? "The detail"} is removed.`, () => {
    const befores = state.project.details.map((_, at) => state.befores[at] ?? null);
    for (const list of [state.project.details, befores]) list.splice(name, 1);
    state.befores = { ...befores };
    focusNext = "[data-do=undo]";
  }),
  clear: () => mayReplace() && undoable("This is a new project.", () => replaceProject(start())),
  undo() {
    state = { ...state.undo.earlier, undo: null };
    focusNext = "h1";
  },
  dismiss() {
    state.undo = null;
    waiting = {};
  },
  toggle({ name }) {
    if (opened.delete(name)) return;
    opened.add(name);
    if (name === "waiver") focusNext = "#waiver input";
  },
  reveal({ name }) {
    opened.add(name);
    focusNext = `#key-${CSS.escape(name)}`;
  },
  fix({ changes, member: ofMember }) {
    const apply = () => {
      for (const [key, value] of Object.entries(JSON.parse(changes))) {
        if (value === null && !(key in state.project.defaults)) delete detail()[key];
        else detail()[key] = value;
      }
    };
    opened.clear();
    // A change to the member reaches all its details, so it is undone as a whole and not shown beside one.
    if (ofMember !== "{}") {
      focusNext = "[data-do=undo]";
      return undoable(`Member ${memberOf(detail())} is changed.`, () => {
        Object.assign(state.project.members.find((each) => String(each.id) === memberOf(detail())), JSON.parse(ofMember));
        apply();
      });
    }
    state.befores[place().at] = structuredClone(detail());
    apply();
    focusNext = "[data-do=keep]";
  },
  revert() {
    state.project.details[place().at] = state.befores[place().at];
    clicks.keep();
  },
  keep() {
    delete state.befores[place().at];
    focusNext = "h1";
  },
  forget: ({ name }) => undoable(`${name} is removed.`, () => {
    delete state.files[name];
    state.rules = state.rules.filter((other) => other !== name);
  }),
  async download({ name }) {
    const file = await (await post(`/page/download/${name}`, {}, state.project)).blob();
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
};

async function contents(input) {
  const read = (file) => new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: () => reject(new Error(`${file.name} cannot be read.`)) });
    reader.onload = () => resolve([file.name, reader.result.split(";base64,")[1] ?? ""]);
    reader.readAsDataURL(file);
  });
  const files = [...input.files];
  input.value = "";
  const large = files.find((file) => file.size > Number(main.dataset.largest));
  if (large) throw new Error(`${large.name} is over the page's limit of ${main.dataset.largest / 1e6} MB; use \`advisor review\`.`);
  return Object.fromEntries(await Promise.all(files.map(read)));
}

const changes = {
  code() {
    state.project.codes = [...main.querySelectorAll("[data-code]:checked")].map((box) => box.value);
  },
  async units(input) {
    const { details } = state.project;
    const earlier = Object.keys(state.befores).filter((at) => state.befores[at]);
    const all = { ...state.project, details: [...details, ...earlier.map((at) => state.befores[at])] };
    const project = await (await post("/page/units", { project: all, units: input.value })).json();
    state.befores = Object.fromEntries(project.details.splice(details.length).map((keys, n) => [earlier[n], keys]));
    state.project = project;
  },
  full: (input) => (state.full = input.checked),
  column({ dataset, value }) {
    if (value) state.project.columns[dataset.column] = value;
    else delete state.project.columns[dataset.column];
    opened.add("columns");
  },
  decline: (input) => write("detail", input.dataset.decline, input.checked ? null : undefined),
  async attach(input) {
    const { attach: key, in: where } = input.dataset;
    const keys = holder(where);
    for (const [chosen, content] of Object.entries(await contents(input))) {
      // Another detail may rest on an earlier file of the same name.
      const id = await store.keepFile(content);
      let name = chosen;
      const others = JSON.stringify([state.project.defaults, ...state.project.members, ...state.project.details].map((each) => (each === keys ? { ...each, [key]: null } : each)));
      for (let copy = 2; (state.files[name] ?? id) !== id && others.includes(name); copy += 1) name = chosen.replace(/(\.\w+)?$/, `-${copy}$1`);
      state.files[name] = id;
      if (!String(keys[key]).startsWith(`${name}#`)) write(where, key, name);
      if (name !== chosen) tell(`Another detail uses a different ${chosen}, so this one is called ${name} here. Rename yours to match.`);
    }
  },
  async open(input) {
    const chosen = { ...waiting, ...(await contents(input)) };
    waiting = {};
    if (Object.keys(chosen).length) await open(chosen, false);
  },
};

// A schedule is kept, even one that is refused, so that it can be read again once its columns are mapped.
async function open(chosen, again) {
  const names = Object.keys(chosen);
  const answer = await post("/page/open", { chosen: names, again }, again ? state.project : {}, chosen).catch((error) => {
    if (!error.message.includes("is not among the uploaded files")) throw error;
    waiting = chosen;
    throw new Error(`${error.message}\nOpen the missing files now: ${names.join(", ")} will be opened with them.`);
  });
  const found = await answer.json();
  const isSchedule = Object.keys(found.headings).length > 0;
  if ((found.project || isSchedule) && !again && !mayReplace()) return;
  const keep = async (list) => Object.fromEntries(await Promise.all(list.map(async (name) => [name, await store.keepFile(chosen[name])])));
  const [kept, files] = [await keep(found.keep), await keep(isSchedule ? names : [])];
  const outcome = found.project || !isSchedule ? "Opened" : "Map the columns below, or mend and open again:";
  undoable([`${outcome} ${names.join(", ")}.`, ...found.notices].join("\n"), () => {
    if (again) Object.assign(state, { project: found.project ?? { ...state.project, details: [] }, befores: {} });
    else if (found.project || isSchedule) replaceProject(found.project ?? { ...start(), units: state.project.units });
    if (isSchedule) state.schedule = { files, headings: found.headings };
    Object.assign(state.files, kept);
    state.rules = [...new Set([...state.rules, ...found.rules])];
  });
  location.hash = "project";
}

async function act(action) {
  tell();
  try {
    await action();
  } catch (error) {
    tell(error.message);
  }
  changed();
}

document.addEventListener("click", ({ target, detail: count }) => {
  const button = target.closest("[data-do]");
  // These name a row of a list, which is out of date until the server has answered, and then shifts under the pointer.
  if (["remove", "copy", "fix"].includes(button?.dataset.do) && (main.ariaBusy === "true" || count > 1)) return;
  if (button) act(() => clicks[button.dataset.do](button.dataset));
});

main.addEventListener("change", ({ target }) => {
  const name = Object.keys(changes).find((each) => each in target.dataset);
  if (name) act(() => changes[name](target));
});

main.addEventListener("submit", (event) => {
  event.preventDefault();
  const waiver = Object.fromEntries([...new FormData(event.target)].filter(([, text]) => text.trim()));
  if (waiver.detail) waiver.detail = waiver.detail.split(";").map((id) => id.trim()).filter(Boolean);
  event.target.reset();
  act(() => {
    state.project.waivers.push(waiver);
    opened.delete("waiver");
    focusNext = "[data-name=waiver]";
  });
});

main.addEventListener("input", ({ target }) => {
  const { key, in: where } = target.dataset;
  if (!key) return arrange();
  write(where, key, target.value.trim() ? target.value : undefined);
  opened.add(key);
  tell();
  changed();
});

// A field that has the focus stays, even if an answer has just made it needless.
main.addEventListener("focusin", ({ target }) => target.dataset.key && opened.add(target.dataset.key));

addEventListener("hashchange", () => {
  // The old form must take no more keys: they would go to the new detail.
  main.replaceChildren();
  opened = new Set();
  focusNext = "h1";
  draw();
});

store.onOtherTab(() => {
  const [shown, count] = [place().view === "detail" && detail().id, state.project.details.length];
  state = store.load(start());
  document.activeElement.blur();
  const at = state.project.details.findIndex((each) => each.id === shown);
  if (shown && (at >= 0 || count !== state.project.details.length)) location.replace(at < 0 ? "#project" : `#detail/${at}`);
  tell();
  draw();
});

tell();
draw();
store.keepOnly([state, state.undo?.earlier].flatMap((each) => Object.values({ ...each?.files }).concat(Object.values({ ...each?.schedule?.files }))));
