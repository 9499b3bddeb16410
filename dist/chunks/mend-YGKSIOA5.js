import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{mend}from"./chunk-J7E7DGUB.js";import"./chunk-YJKCVSIG.js";import"./chunk-QA55EE6Y.js";import"./chunk-5YHNT6HU.js";import"./chunk-KEO42JUK.js";import"./chunk-KOHPS3PJ.js";
import"./chunk-S3EG27AL.js";import"./chunk-TVVZQFGK.js";import"./chunk-ZWRMOCU7.js";import"./chunk-COCCQQG6.js";import"./chunk-J6J5QDXQ.js";import"./chunk-U6V6NALS.js";
import"./chunk-7W7MK7L2.js";export{mend};
