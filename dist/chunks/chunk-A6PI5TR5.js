import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{UserError}from"./chunk-U6V6NALS.js";function splitWords(text,what){let words=[],token=/\s*((?:'[^']*'|"(?:\\"|[^"])*"|\\["' ]|[^\s"'])+)/y,end=0;for(let match=token.exec(text);match;match=token.exec(text)){let unquote=(_,single,double,escaped)=>single??
double?.replaceAll('\\"','"')??escaped??"";words.push(match[1].replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(["' ])/g,unquote)),end=token.lastIndex}if(text.slice(end).trim())throw new UserError(`${what} has\
 a quote that is not closed. Close it, or put a backslash before it.`);return words}function oneOf(value,choices,what){let choice=choices.find(one=>one===value.trim().toLowerCase());if(!choice)throw new UserError(
`${what} cannot be "${value.trim()}". Use one of: ${choices.join(", ")}.`);return choice}function positiveInteger(value,what){if(!/^[1-9]\d{0,8}$/.test(value.trim()))throw new UserError(`${what} canno\
t be "${value.trim()}". Use a whole number, 1 or more.`);return Number(value)}export{splitWords,oneOf,positiveInteger};
