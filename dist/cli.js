#!/usr/bin/env node
"use strict";var n=require("node:fs"),r=require("node:path"),m=require("node:vm"),{env:o}=process,a=o.XDG_CACHE_HOME??o.LOCALAPPDATA??(o.HOME&&(0,r.join)(o.HOME,".cache")),f=a&&!o.NODE_DISABLE_COMPILE_CACHE?(0,r.join)(
a,"shiftguard"):void 0,p=new Map;function h(e){try{let{uid:t,mode:c}=(0,n.statSync)(e);return!process.getuid||t===process.getuid()&&!(c&18)?(0,n.readFileSync)(e):void 0}catch{return}}function C(e,t){try{
(0,n.mkdirSync)((0,r.dirname)(e),{recursive:!0,mode:448}),(0,n.writeFileSync)(`${e}.${process.pid}`,t.createCachedData(),{mode:384}),(0,n.renameSync)(`${e}.${process.pid}`,e)}catch{}}function g(e){if(!/^\.\/[\w-]+\.js$/.
test(e))return require(e);let t=p.get(e);if(t)return t.exports;let c={exports:{}};p.set(e,c);let d=(0,r.join)(__dirname,e),s=f&&(0,r.join)(f,`241149ce6283-${process.version}-${e.slice(2)}.cache`),u=s?
h(s):void 0,i=new m.Script(`(function (module, require) {${(0,n.readFileSync)(d,"utf8")}
})`,{filename:d,cachedData:u});return s&&(!u||i.cachedDataRejected)&&process.once("exit",l=>l<2&&process.argv.length>3&&C(s,i)),i.runInThisContext()(c,g),c.exports}g("./main.js");
