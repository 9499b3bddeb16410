import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{fixableRisks,latentFindings}from"./chunk-Q44PELMF.js";import"./chunk-4TRMQEWK.js";import"./chunk-M6JIFNJT.js";import"./chunk-LOZDEEMI.js";import"./chunk-IVKU4J5J.js";
import"./chunk-FLWESLSK.js";import"./chunk-W27NZELT.js";import"./chunk-A4C3UONE.js";import"./chunk-4WUNZ2X2.js";import"./chunk-COCCQQG6.js";import"./chunk-J6J5QDXQ.js";
import"./chunk-U6V6NALS.js";import"./chunk-7W7MK7L2.js";export{fixableRisks,latentFindings};
