import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
var STATUS={pass:0,block:1,error:2,declined:3};export{STATUS};
