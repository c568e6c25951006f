// src/input for the named functions. Each formula is the body of a LAMBDA, and passes on an error in its argument.

/** #VALUE!, for which there is no function like NA. */
export const INVALID = 'VALUE("invalid")';

function without(text: string, characters: readonly string[]): string {
  return characters.reduce((rest, character) => `SUBSTITUTE(${rest},"${character}","")`, text);
}

const NO_BREAK_SPACES = ["\u00a0", "\u202f"];

/** Of `policy`: 1 for PR, 0 for NP. */
export const READ_POLICY = `LET(
  word,LOWER(${without('policy&""', [" ", "-", ...NO_BREAK_SPACES, "\u2010", "\u2011", "\u2013", "\u2212"])}),
  IF(OR(TRIM(policy&"")="",word="pr",word="preemptive"),1,
  IF(OR(word="np",word="nonpreemptive"),0,${INVALID})))`;

/** Of `figures`: digits and nothing else, which is the only text that VALUE reads alike in every locale. */
export const READ_DIGITS = `IF(AND(figures<>"",${without("figures", [..."0123456789"])}=""),VALUE(figures),${INVALID})`;

/**
 * Of `written`: a number as people type it, with either decimal mark, groups of three, an exponent or a percent
 * sign. The decimal mark is the one that is left over when the first separator is taken to group the digits.
 */
export const READ_TEXT = `LET(
  tidy,LOWER(TRIM(${NO_BREAK_SPACES.reduce(
    (rest, space) => `SUBSTITUTE(${rest},"${space}"," ")`,
    'SUBSTITUTE(written,"\u2212","-")',
  )})),
  percents,IF(RIGHT(tidy,1)="%",1,0),
  signs,IF(OR(LEFT(tidy,1)="-",LEFT(tidy,1)="+"),1,0),
  bare,TRIM(MID(tidy,1+signs,LEN(tidy)-signs-percents)),
  cutAt,FIND("e",bare&"e"),
  body,LEFT(bare,cutAt-1),
  tail,IF(cutAt>LEN(bare),"0",MID(bare,cutAt+1,9)),
  exponent,IF(LEFT(tail,1)="-",0-QPX.CORE.DIGITS(MID(tail,2,9)),QPX.CORE.DIGITS(MID(tail,IF(LEFT(tail,1)="+",2,1),9))),
  dotted,SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(body,",",".")," ","."),"'","."),
  marks,LEN(dotted)-LEN(SUBSTITUTE(dotted,".","")),
  firstAt,FIND(".",dotted&"."),
  firstMark,MID(body,firstAt,1),
  groupable,AND(firstAt>1,firstAt<5,LEFT(body,1)<>"0"),
  grouper,IF(AND(marks<2,firstMark<>" ",firstMark<>"'"),"|",firstMark),
  pointed,SUBSTITUTE(SUBSTITUTE(body,grouper,"|"),",","."),
  pointAt,FIND(".",pointed&"."),
  whole,LEFT(pointed,pointAt-1),
  fraction,MID(pointed,pointAt+1,400),
  figures,SUBSTITUTE(whole,"|",""),
  groupCount,LEN(whole)-LEN(figures),
  wellGrouped,IF(groupCount=0,TRUE,AND(groupable,grouper<>"|",LEN(whole)=firstAt-1+4*groupCount,
    AND(MAP(SEQUENCE(groupCount),LAMBDA(nth,MID(whole,firstAt+4*(nth-1),1)="|"))))),
  ambiguous,AND(marks=1,firstMark=",",groupable,LEN(fraction)=3,cutAt>LEN(bare)),
  shift,exponent-LEN(fraction)-2*percents,
  size,QPX.CORE.DIGITS(figures&fraction),
  IF(AND(wellGrouped,NOT(ambiguous)),
    IF(LEFT(tidy,1)="-",0-1,1)*IF(shift<0,size/10^(0-shift),size*10^shift),
    ${INVALID}))`;

/** Of `given` and `fallback`, which stands for a blank. */
export const READ_NUMBER = `IF(ISNUMBER(given),given,IF(TRIM(given&"")="",fallback,QPX.CORE.TEXT(given&"")))`;
