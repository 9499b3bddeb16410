import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{supervise,withPrivateFolder}from"./chunk-PFOEIM7E.js";import"./chunk-7W7MK7L2.js";export{supervise,withPrivateFolder};
