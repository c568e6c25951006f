// What headings mean, in English, German, French, Spanish, Portuguese, Italian and Dutch.
// Each pattern is tried on a heading's plain words: see `wordsOf`.
import {
  type ColumnUnit,
  parseColumnUnit,
  parseTimeUnit,
  type TimeUnit,
} from "../../../input/time/time-units.ts";

/** A word that starts with any of these. A final $ asks for the whole word. */
function starting(stems: string): RegExp {
  return new RegExp(
    `\\b(${stems.trim().split(/\s+/).join("|").replaceAll("$", "\\b").replaceAll("_", " ?")})`,
  );
}

export const HEADINGS = {
  // Moments
  arrival:
    starting(`arriv arr$ submi creat open receiv enter entry enqueu queued$ q(ueue)?_(start|in$) offered check(ed)?_in
    sign(ed)?_in regist join request issued placed raised reported logged time_in(?!.) in_time ankunft angekommen eingang erstell
    eroffn cree ouvert recu llegada entrada cread chegada criad abert ingresso aankomst aangemaakt binnen`),
  start:
    starting(`start beg[aiu]n answer seen served called$ connect pick accept assign dispatch running launch anfang
    angenommen annahme debut decroch prise inicio comienzo atendid inizio rispost aanvang`),
  end: starting(`end(s|ed|e|ing|time|date)?$ finish complet stop exit clos resol depart left leav h[au]ng_up disconnect discharg done
    out$ checkout drop_off releas terminat fail kill beendet abschluss geschlossen fin(e|al)?$ sortie ferm clotur salida cierre
    saida fim$ termino uscita einde? vertrek`),
  /** Of a moment or a length that was only intended, or is about something else. */
  planned:
    starting(`plan sched due$ limit timelimit deadline target expect estimat forecast sla$ promis appoint booked birth
    dob$ updat modif export eligible req$ (wall|run)_time_request request\\w*_(wall|run) max geplant termin$ fallig prevu echeance previst`),
  time: starting(`time date day$ \\w*stamp ts$ when$ at$ t$ clock epoch hour$ interval period slot month week year
    \\w*zeit datum tag$ monat stunde heure jour mois fecha hora$ dia$ mes$ data$ ora$ giorno tijd`),
  hour: /^(start )?(hour|hr|stunde|heure|hora|ora|uur)( of (the )?day)?$|\b(slot|interval|period)/,
  gap: starting("inter_arr iat$ gaps?$ between since_(last|prev) headway abstand zwischenank ecart entre$"),
  /** Of a start or an end: that of the service itself, or of what comes before it. */
  ofService: starting("serv ser$ answer talk handl consult treat run exec process work agent doctor"),
  ofWaiting: starting("q$ queue wait vru$ ivr$ ring hold wrap acw$ triage"),

  // Lengths
  handling: starting("handl(e|ing) aht$ bearbeit traitement dmt$ tmo$ tma$ afhandel"),
  service:
    starting(`serv ser$ svc$ talk run elaps process exec work wall billsec consult treat conversation acd_time att$
    bedien gesprach laufzeit atendimento atencion gesprek behandel`),
  duration: starting("dur$ durat length took$ taken spent \\w*dauer duree duraci duraca \\w*duur"),
  wait: starting(`wait q(ueue|ueuing|ueueing)?_(time|dur|sec|min|delay) in_queue queue$ delay asa$ speed_of answer_speed to_answer ring
    \\w*warte attente espera attesa wacht`),
  /** Of a length that may run from the arrival, and so include the wait. */
  stay: starting(
    "tot(al)?$ overall respon latenc turn_around tat$ sojourn lead_time cycle resolution durchlauf verweil",
  ),
  hold: starting("hold halte"),
  wrapUp: starting("wrap acw$ after_call nacharbeit nachbearb"),
  /** Of a figure that is no length of time, or not of one service. */
  notLength:
    starting(`level pct$ percent rate$ ratio id$ no$ nr$ num count$ code type cpu gpu core node age$ since$ mem cost price score std$
    stay los$ system idle servers?$ workers?$ processors?$ longest shortest minimum within name`),
  /** Switchboards count these in seconds. */
  ofCalls: starting("aht$ talk handl acw$ wrap hold asa$ call"),
  mean: starting("av(g|e|erage)$ mean aht$ asa$ att$ per$ durchschn mittl moyen medi[ao]$ promedio gem"),
  sum: starting("tot(al|ale|aal)?$ sum gesamt"),

  // Counts
  offered: starting(
    "offer receiv incoming inbound arrivals arrived presented entered nco$ angebot eingehend recus recibid recebid ofrecid ricevut aangeboden",
  ),
  count:
    starting(`calls contacts sessions visit(s|ors) customers patients attendances admissions jobs requests tickets orders
    cases chats e_mails transactions trips passengers people volume count$ cnt$ n$ num(ber)?_of total$ qty quantity anrufe anzahl
    kunden appels nombre clients llamadas cantidad chamadas ligacoes chiamate aantal oproepen gesprekken`),
  answered: starting(
    "answered handled served completed acd_calls angenommen beantwortet repondu traites atendid contestad rispost beantwoord",
  ),
  abandoned: starting(
    "aban abd$ missed lost unanswered dropped lwbs reneg gave_up aufgelegt verloren abgebr perdu perdid pers[ei]$ gemist",
  ),
  staff: starting(
    "agents staff servers$ operators advis[eo]rs on_duty logged_(in|on) headcount mitarbeiter agenten besetzung effectif conseillers agentes operadores agenti operatori medewerkers bezetting",
  ),
  /** Of staff who were wanted or idle, or of a figure that is no head count. */
  notOnDuty: starting(
    "requir need short gap$ varian diff net$ avail idle busy min(imum)?$ peak pct$ percent rate$ ratio per$ time hours$ hrs$ minutes$ sec occup util adher cost id$ calls",
  ),
  notCount: starting(
    "pct$ percent rate$ ratio level time dur id$ within in$ agents staff forecast short quote taux tasa",
  ),

  // Others
  id: /^(id|ticket|job|call|case|ucid)$|\b(call|job|ticket|case|conversation|session|interaction|contact|visit|encounter|request|task|order|chat|unique|linked|incident|anruf|appel|llamada) ?(id|no|nr|number|ref|key)\b/,
  otherId: starting("id$ no$ nr$ number phone caller ani$ dnis$ zip code"),
  outcome: starting("outcome status result disposition state ergebnis resultat statut estado esito"),
  event: starting("event action activity ereignis evenement"),
  weekday: starting("weekday day$ dow$ wochentag jour dia$ giorno dag$"),

  // Price trials
  price: starting("price fee$ charge$ tarif fare$ \\w*preis prix precio preco prezzo prijs"),
  otherPrice: starting("compet comp$ rival total list lag previous freight revenue"),
  units: starting(
    "demand sold qty quantity units menge absatz stuck verkauft nachfrage quantit vendu cantidad unidades vendid quantidade aantal",
  ),
  sales: starting(
    "sales orders customers calls arrivals volume bookings jobs sign_ups purchases subscri requests count$ ventes ventas vendas",
  ),
  product: starting(
    "product sku$ item plan$ tier size model article service type category variant instance produkt artikel produit produto prodotto",
  ),
  aside: starting("note comment remark week day$ month season trial date period"),
} as const;

export type Meaning = keyof typeof HEADINGS;

/** "AvgTalkTime_s" as "avg talk time s": lower case, without accents, split at every mark and capital. */
export function wordsOf(heading: string): string {
  return heading
    .replace(/['’]s\b/g, "")
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .replace(/%/g, " pct ")
    .replace(/^#|\bno\.? of\b/i, "number of ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

const FOREIGN_UNITS: readonly (readonly [ColumnUnit, RegExp])[] = [
  ["ms", /^(millis|millise[ck]\w*)$/],
  ["s", /^(se[kg]|sekunden|second[eia]s?|seconden|segundos|billsec|raw)$/],
  ["min", /^(mn|minut(en|os|i))$/],
  ["h", /^(std|stunden|heures|horas|ore|uren)$/],
  ["day", /^(tagen?|jours|dias|giorni|dagen)$/],
];

/** The unit in a heading such as "Jobs per day" or "Calls/h". */
export function rateUnitIn(heading: string): TimeUnit | undefined {
  return parseTimeUnit(/\bper (\w+)/.exec(wordsOf(heading.replace("/", " per ")))?.[1] ?? "");
}

/** The unit in a heading such as "Talk time (s)", "elapsed_ms", "Minutes waited" or "AHT (mm:ss)". */
export function unitIn(words: string): ColumnUnit | undefined {
  if (/\bh+ ?mm ?ss\b/.test(words)) return undefined;
  if (/\bmm? ss\b/.test(words)) return "min";
  if (/\bhh? mm\b/.test(words)) return "h";
  const all = words
    .replace(/\b(per|of|half)( the)? \w+/g, "")
    .trim()
    .split(" ");
  // At the start, "min" is a minimum and "hour" a time of day.
  const candidates = all.filter((word, at) =>
    at > 0 ? word !== "day" : (word.length > 3 && word.endsWith("s")) || word === "billsec",
  );
  return candidates
    .map((word) => parseColumnUnit(word) ?? FOREIGN_UNITS.find(([, spelling]) => spelling.test(word))?.[0])
    .findLast((unit) => unit !== undefined);
}
