import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{defaults}from"./chunk-4YS2JBDQ.js";import"./chunk-DBKRQ7Y3.js";import"./chunk-7W7MK7L2.js";var proxyFetch=defaults.request?.fetch;export{proxyFetch};
