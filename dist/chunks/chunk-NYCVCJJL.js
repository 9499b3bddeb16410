import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{UserError}from"./chunk-U6V6NALS.js";var TerraformFailure=class extends UserError{constructor(message,output){super(message);this.output=output}output};export{TerraformFailure};
