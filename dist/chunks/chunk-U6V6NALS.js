import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
var UserError=class extends Error{},Declined=class extends Error{},messageOf=error=>error instanceof Error?error.message:String(error),codeOf=error=>error instanceof Error&&"code"in error?error.code:void 0;export{UserError,Declined,messageOf,codeOf};
