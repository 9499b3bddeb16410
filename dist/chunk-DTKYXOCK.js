var O=Object.defineProperty;var le=Object.getOwnPropertyDescriptor;var ie=Object.getOwnPropertyNames;var ne=Object.prototype.hasOwnProperty;var ue=(e,t)=>{for(var r in t)O(e,r,{get:t[r],enumerable:!0})},oe=(e,t,r,s)=>{if(t&&typeof t=="object"||typeof t=="function")for(let l of ie(t))!ne.call(e,l)&&l!==r&&O(e,l,{get:()=>t[l],enumerable:!(s=
le(t,l))||s.enumerable});return e};var ce=e=>oe(O({},"__esModule",{value:!0}),e);var $e={};ue($e,{A:()=>a,B:()=>Q,C:()=>V,D:()=>W,E:()=>f,F:()=>b,G:()=>y,H:()=>ee,I:()=>k,J:()=>p,K:()=>te,L:()=>F,M:()=>re,N:()=>se,O:()=>ae,a:()=>h,b:()=>D,c:()=>G,d:()=>w,e:()=>j,f:()=>H,g:()=>x,h:()=>M,
i:()=>A,j:()=>_,k:()=>K,l:()=>L,m:()=>P,n:()=>N,o:()=>R,p:()=>U,q:()=>g,r:()=>u,s:()=>C,t:()=>J,u:()=>$,v:()=>T,w:()=>X,x:()=>Y,y:()=>Z,z:()=>d});module.exports=ce($e);var B=/[^ -~\u00a0-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
fe={"\n":"\\n","\r":"\\r","	":"\\t"},E=e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`,I=e=>e.replaceAll("##[","##\\u005b").replaceAll("<!--","<\\u0021--"),h=e=>I(e.replace(B,t=>fe[t]??E(t))),
D=e=>e.split(/\r?\n/).map(t=>t.split("	").map(h).join("	").replace(/^(\s*):(?=:)/,"$1\\u003a")).join(`
`),G=e=>`${I(JSON.stringify(e,null,2).replace(B,t=>t===`
`?t:E(t)))}
`,w=e=>`"${h(e.replace(/["\\]/g,"\\$&").replace(/([$%])\{/g,"$1$1{"))}"`,pe={n:`
`,r:"\r",t:"	"},j=e=>e.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|\$\$\{|%%\{/g,(t,r)=>r===void 0?t.slice(1):r.length===1?pe[r]??r:String.fromCodePoint(Math.min(Number.parseInt(r.slice(1),16),1114111)));
function H(e){return h(e)===e?`'${e.replaceAll("'","'\\''")}'`:`$'${Array.from(Buffer.from(e),t=>{let r=String.fromCharCode(t);return/[\w.-]/.test(r)?r:`\\x${t.toString(16).padStart(2,"0")}`}).join("")}\
'`}function x(e,t){let r=new Map;for(let s of e)M(r,t(s),s);return r}function M(e,t,r){let s=e.get(t);s?s.push(r):e.set(t,[r])}function A(e,t,r){return e.has(t)||e.set(t,r()),e.get(t)}var _=e=>[...new Set(
e)],K=e=>new Set(e).size===e.length,L=e=>e!==void 0,P=e=>e.reduce((t,r)=>t+r,0),N=(e,t)=>e<t?-1:e>t?1:0,R=class{leaders=new Map;leaderOf(e){let t=e;for(let r=this.leaders.get(t);r!==void 0;r=this.leaders.
get(t))t=r;return t!==e&&this.leaders.set(e,t),t}join(e,t){let[r,s]=[this.leaderOf(e),this.leaderOf(t)];r!==s&&this.leaders.set(s,r)}split(e){return[...x(e,t=>this.leaderOf(t)).values()]}};function U(e){
let t=new WeakMap;return r=>(t.has(r)||t.set(r,e(r)),t.get(r))}var g={address:"",path:"",name:"",key:void 0},u=(e,t)=>e?`${e}.${t}`:t,C=e=>e===void 0?"":`[${typeof e=="number"?e:w(e)}]`,J=e=>e.parent?
u(J(e.parent),`module.${e.name}${C(e.key)}`):"",$=e=>e.parent?[...$(e.parent),e]:[],q=/module\.([^.[]+)(?:\[(?:(\d+)|"((?:[^"\\]|\\.)*)")\])?\.?/gsy,T=class{known=new Map([["",g]]);get(e){let t=this.known.
get(e);if(t)return t;let r=g;for(let s of e.matchAll(q)){let[l,i="",o,n]=s,c=e.slice(0,s.index+l.length).replace(/\.$/,""),m=o!==void 0?Number(o):n===void 0?void 0:j(n);r=this.known.get(c)??{address:c,
path:u(r.path,`module.${i}`),name:i,key:m,parent:r},this.known.set(c,r)}return r}};function X(e){return Array.from(e.matchAll(q),([t])=>t).join("").replace(/\.$/,"")}var Y=(e,t)=>typeof e=="number"&&typeof t==
"number"?e-t:N(String(e??""),String(t??""));function Z(e){let t=e.map(r=>{let s=r.split(/\*+/).map(l=>l.replace(/[\\^$.+?()[\]{}|]/g,"\\$&"));return new RegExp(`^${s.join(".*")}($|[.[])`,"s")});return r=>t.
some(s=>s.test(r))}var d=e=>typeof e=="object"&&e!==null&&!Array.isArray(e);function a(e,t){if(!(typeof e!="object"||e===null||!Object.hasOwn(e,t)))return e[t]}function Q(e,t){let r=e;for(let s of t)r=
a(r,s);return r}var V=e=>typeof e=="string"?e:void 0,W=e=>Array.isArray(e)?e:[],f=e=>d(e)?e:{};function he(e){return typeof e!="object"||e===null?!e:Object.keys(e).length===0}function b(e){if(typeof e==
"string")return e;if(e===void 0||he(e))return"";if(Array.isArray(e))return JSON.stringify(e.map(b));if(!d(e))return String(e);let t=Object.keys(e).sort().map(r=>[r,b(e[r])]).filter(([,r])=>r);return t.
length?JSON.stringify(t):""}function y(e){if(typeof e!="object"||e===null)return e===!0;for(let t in e)if(y(e[t]))return!0;return!1}function ee(e,t){let r=e;for(let s of t){if(!r||r===!0)return r===!0;
r=a(r,s)}return y(r)}function k(e,t){if(typeof e=="string"||typeof e=="number")t(e);else if(typeof e=="object"&&e!==null)for(let r of Object.values(e))k(r,t)}function p(e){let t=[];return k(e,r=>typeof r==
"string"&&t.push(r)),t}var de=/^(data\.[^.]+\.[^.[]+|[^.]+\.[^.[]+)(.*)$/s,me=20,te=class{constructor(e,t){this.variables=t,this.index("",f(a(e,"root_module")))}variables;modules=new Map;calls=new Map;blocks=new Map;traced=new Map;written;index(e,t){
this.modules.set(e,t);for(let r of W(t.resources).filter(d))this.blocks.set(u(e,`${r.mode==="data"?"data.":""}${r.type}.${r.name}`),r);for(let[r,s]of Object.entries(f(t.module_calls)))this.calls.set(u(
e,`module.${r}`),f(s)),this.index(u(e,`module.${r}`),f(a(s,"module")))}get blockNames(){return[...this.blocks.keys()]}declares(e){return this.blocks.has(e)}variablesOf(e){return f(this.modules.get(e)?.
variables)}argumentsOf(e){return f(this.blocks.get(e)?.expressions)}foreignCall(e){for(let t of $(e)){let r=V(this.calls.get(t.path)?.source);if(r&&!F(r))return{module:t,source:ge(r)}}}argumentSources(e,t){
let r=`${e.type}.${e.name}`;return A(this.traced,`${e.module.address}\0${r}\0${t}`,()=>this.trace(a(this.argumentsOf(u(e.module.path,r)),t),e.module,0))}repetitionSources({module:e,type:t,name:r}){return this.
trace(S(this.blocks.get(u(e.path,`${t}.${r}`))),e,0)}callSources(e){return e.parent?this.trace(S(this.calls.get(e.path)),e.parent,0):[]}inputSources(e){return Object.keys(e.parent?f(this.calls.get(e.path)?.
expressions):this.variables).flatMap(t=>this.traceVariable(t,"",e,0))}isWrittenOut(e){return this.written??=new Set([...p(this.variables),...[...this.calls.values(),...this.blocks.values()].flatMap(({
expressions:t})=>p(t)),...[...this.calls.values(),...this.blocks.values()].flatMap(t=>p(S(t))),...[...this.modules].flatMap(([t,r])=>t?p(r.variables):[])]),this.written.has(e)}sensitiveValues(){return[
...this.modules.keys()].flatMap(e=>Object.entries(this.variablesOf(e)).filter(([,t])=>a(t,"sensitive")===!0).flatMap(([t,r])=>[a(r,"default")??null,(e?a(this.input(e,t),"constant_value"):a(this.variables,
t))??null]))}copiesObjects(e,t){let r=v(a(this.argumentsOf(e),t)).filter(s=>s!=="count.index");return r.length>0&&!r.some(s=>/^(var|local|each)\./.test(s))}readsSensitive(e,t){let r=/^(?:module\.[^.]+\.)*/.
exec(e)?.[0].slice(0,-1)??"";return this.isSensitive(a(this.argumentsOf(e),t),r)}isSensitive(e,t){return v(e).some(r=>{let s=/^var\.([^.[]+)/.exec(r)?.[1];return s?a(a(this.variablesOf(t),s),"sensitiv\
e")===!0?!0:t!==""&&this.isSensitive(this.input(t,s),t.replace(/\.?module\.[^.]+$/,"")):!1})}input(e,t){return a(this.calls.get(e)?.expressions,t)}trace(e,t,r){if(r>me)return[];let s=v(e);return s.filter(
l=>!s.some(i=>i.startsWith(`${l}.`)||i.startsWith(`${l}[`))).flatMap(l=>{let[,i="",o=""]=de.exec(l)??[],[n,c=""]=i.split(".");return n==="var"?this.traceVariable(c,o,t,r):n==="module"?this.traceOutput(
c,o,t,r):!n||["path","terraform","self"].includes(n)?[]:[{kind:ve.get(n)??"resource",module:t,name:i,rest:o}]})}traceVariable(e,t,r,s){let l={kind:"variable",module:r,name:`var.${e}`,rest:t};if(!r.parent)
return[{...l,value:a(this.variables,e)}];let i=this.input(r.path,e);if(i===void 0)return[{...l,value:a(a(this.variablesOf(r.path),e),"default")}];let o=this.trace(i,r.parent,s+1);if(o.length)return o.
map(c=>({...c,rest:c.rest+t}));let n=a(i,"constant_value");return[{kind:"input",module:r.parent,name:`module.${r.name}.${e}`,rest:t,value:n}]}traceOutput(e,t,r,s){let[,l="",i,o=""]=/^(\[.*?\])?(?:\.([^.[]+))?(.*)$/s.
exec(t)??[],n=u(r.path,`module.${e}`),c={address:u(r.address,`module.${e}${l}`),path:n,name:e,key:void 0,parent:r},m=f(this.modules.get(n)?.outputs);return this.trace(i?a(m,i):m,c,s+1).map(z=>({...z,rest:z.
rest+o}))}},ve=new Map([["local","local"],["data","lookup"],["count","position"],["each","each"]]),S=e=>e?.count_expression??e?.for_each_expression;function v(e){return typeof e!="object"||e===null?[]:
_(Object.entries(e).flatMap(([t,r])=>t==="constant_value"?[]:t==="references"?p(r):v(r)))}var F=e=>/^\.\.?[/\\]/.test(e),ge=e=>e.replace(/\/\/[^/]*@/,"//").replace(/\?.*/s,""),re=e=>u(e.module.address,
e.name),se=e=>u(e.module.path,e.name),ae=e=>!["position","each","resource"].includes(e.kind);0&&(module.exports={A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z});
