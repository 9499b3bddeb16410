var c=Object.defineProperty;var S=Object.getOwnPropertyDescriptor;var D=Object.getOwnPropertyNames;var b=Object.prototype.hasOwnProperty;var w=(e,t)=>{for(var r in t)c(e,r,{get:t[r],enumerable:!0})},g=(e,t,r,a)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of D(t))!b.call(e,n)&&n!==r&&c(e,n,{get:()=>t[n],enumerable:!(a=S(t,
n))||a.enumerable});return e};var F=e=>g(c({},"__esModule",{value:!0}),e);var x={};w(x,{a:()=>h,b:()=>f,c:()=>o,d:()=>l,e:()=>y});module.exports=F(x);var u=require("./chunk-NVQQ3LQ7.js"),p=require("node:buffer"),i=require("node:fs"),s=require("node:path"),h=new Set([".git",
".terraform",".terragrunt-cache","node_modules"]),j=2**24,f=e=>/^[^.].*\.(tf|tofu)(\.json)?$/.test(e);function o(e){try{return e()}catch(t){if(t instanceof Error&&"code"in t)return;throw t}}function l(e,t){
let r=(0,s.relative)(e,t);return r!==".."&&!r.startsWith(`..${s.sep}`)&&!(0,s.isAbsolute)(r)}var y=class{top;isBounded;realDirs=new Map;constructor(e,t){let r=(0,i.realpathSync)(e),a=m(r),n=(0,i.realpathSync)(
t??"."),d=l(n,r);this.isBounded=a!==void 0||t!==void 0;let v=a&&t&&d&&!l(n,a);this.top=a&&!v?a:d&&(0,s.dirname)(n)!==n?n:r}locate(e){let t=o(()=>this.realPathOf((0,s.resolve)(e)));return t&&(!this.isBounded||
t.startsWith(this.top+s.sep)||l(this.top,t))?t:void 0}realPathOf(e){let t=(0,i.lstatSync)(e,{throwIfNoEntry:!1});if(!t||t.isSymbolicLink())return t&&(0,i.realpathSync)(e);let r=(0,s.dirname)(e);return(0,s.join)(
(0,u.y)(this.realDirs,r,()=>(0,i.realpathSync)(r)),(0,s.basename)(e))}list(e){let t=this.locate(e);return t&&(0,i.statSync)(t).isDirectory()&&o(()=>(0,i.readdirSync)(t).sort())||[]}folders(e){let t=this.
locate(e);return(t&&o(()=>(0,i.readdirSync)(t,{withFileTypes:!0}))||[]).flatMap(r=>r.isDirectory()?r.name:[]).sort()}bytes(e){let t=this.locate(e);if(t)return o(()=>{let r=(0,i.statSync)(t);return r.isFile()&&
r.size<=j?(0,i.readFileSync)(t):void 0})}read(e){let t=this.bytes(e);if(!t)return;let r=(0,p.isUtf8)(t)?"utf8":"latin1";return{text:t.toString(r),encoding:r}}nameOf(e){return(0,s.relative)(this.top,e).
split(s.sep).join("/")}moduleDirs(e=this.top){let t=o(()=>(0,i.readdirSync)(e,{withFileTypes:!0}))??[];t.sort((a,n)=>(0,u.D)(a.name,n.name));let r=t.filter(a=>a.isDirectory()&&!h.has(a.name));return[...t.
some(({name:a})=>f(a))?[e]:[],...r.flatMap(({name:a})=>this.moduleDirs((0,s.join)(e,a)))]}};function m(e){return(0,i.existsSync)((0,s.join)(e,".git"))?e:(0,s.dirname)(e)===e?void 0:m((0,s.resolve)(e,"\
.."))}0&&(module.exports={a,b,c,d,e});
module.exports={...module.exports};
