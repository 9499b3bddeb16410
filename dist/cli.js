#!/usr/bin/env node
"use strict";var n=require("node:fs"),c=require("node:path"),m=require("node:vm"),{env:o}=process,a=o.XDG_CACHE_HOME??o.LOCALAPPDATA??(o.HOME&&(0,c.join)(o.HOME,".cache")),f=a&&!o.NODE_DISABLE_COMPILE_CACHE?(0,c.join)(
a,"shiftguard"):void 0,p=new Map,g=new Map;function l(e){try{let{uid:r,mode:t}=(0,n.statSync)(e);return!process.getuid||r===process.getuid()&&!(t&18)?(0,n.readFileSync)(e):void 0}catch{return}}function C(e,r){
try{(0,n.mkdirSync)((0,c.dirname)(e),{recursive:!0,mode:448}),(0,n.writeFileSync)(`${e}.${process.pid}`,r.createCachedData(),{mode:384}),(0,n.renameSync)(`${e}.${process.pid}`,e)}catch{}}function h(e){
if(!/^\.\/[\w-]+\.js$/.test(e))return require(e);let r=p.get(e);if(r)return r.exports;let t={exports:{}};p.set(e,t);let d=(0,c.join)(__dirname,e),s=f&&(0,c.join)(f,`4fb44844fda5-${process.version}-${e.
slice(2)}.cache`),u=s?l(s):void 0,i=new m.Script(`(function (module, require) {${(0,n.readFileSync)(d,"utf8")}
})`,{filename:d,cachedData:u});return s&&(!u||i.cachedDataRejected)&&g.set(s,i),i.runInThisContext()(t,h),t.exports}process.once("exit",e=>{if(e<2&&process.argv.length>3)for(let[r,t]of g)C(r,t)});h(".\
/main.js");
