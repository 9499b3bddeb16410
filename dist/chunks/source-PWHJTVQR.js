import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{openSource,rootsBelow,secretsInSource,sourceGuide}from"./chunk-IRGPC633.js";import"./chunk-W27NZELT.js";import"./chunk-S3EG27AL.js";import"./chunk-IOLVSXJ4.js";import"./chunk-COCCQQG6.js";
import"./chunk-J6J5QDXQ.js";import"./chunk-U6V6NALS.js";import"./chunk-7W7MK7L2.js";export{openSource,rootsBelow,secretsInSource,sourceGuide};
