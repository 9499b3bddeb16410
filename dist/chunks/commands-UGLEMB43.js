import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{Binary,dataDirOf,init,plan,show,withInit}from"./chunk-LMMZHL52.js";import"./chunk-A6PI5TR5.js";import"./chunk-NYCVCJJL.js";import"./chunk-PFOEIM7E.js";import"./chunk-U6V6NALS.js";
import"./chunk-7W7MK7L2.js";export{Binary,dataDirOf,init,plan,show,withInit};
