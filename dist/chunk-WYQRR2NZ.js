var vl=Object.create;var Ct=Object.defineProperty;var yl=Object.getOwnPropertyDescriptor;var kl=Object.getOwnPropertyNames;var bl=Object.getPrototypeOf,wl=Object.prototype.hasOwnProperty;var $l=(e,t)=>{for(var r in t)Ct(e,r,{get:t[r],enumerable:!0})},is=(e,t,r,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of kl(t))!wl.call(e,s)&&s!==r&&Ct(e,s,{get:()=>t[s],enumerable:!(i=
yl(t,s))||i.enumerable});return e};var ss=(e,t,r)=>(r=e!=null?vl(bl(e)):{},is(t||!e||!e.__esModule?Ct(r,"default",{value:e,enumerable:!0}):r,e)),xl=e=>is(Ct({},"__esModule",{value:!0}),e);var Em={};$l(Em,{A:()=>be,B:()=>Ge,C:()=>we,D:()=>al,E:()=>Ot,F:()=>Ui,G:()=>qi,H:()=>Vi,I:()=>St,J:()=>$r,K:()=>Ji,L:()=>kr,M:()=>Wi,N:()=>Zi,O:()=>At,P:()=>ml,Q:()=>jt,R:()=>xr,S:()=>Ki,T:()=>Qi,U:()=>Xi,
a:()=>fl,b:()=>Hi,c:()=>Yi,d:()=>Me,e:()=>_,f:()=>O,g:()=>Q,h:()=>L,i:()=>S,j:()=>A,k:()=>q,l:()=>P,m:()=>T,n:()=>fe,o:()=>br,p:()=>N,q:()=>B,r:()=>Di,s:()=>Ve,t:()=>je,u:()=>Mt,v:()=>Oe,w:()=>Te,x:()=>Ie,
y:()=>K,z:()=>V});module.exports=xl(Em);var Y=require("./chunk-62U7R7J2.js"),a=require("./chunk-NVQQ3LQ7.js"),ee=require("node:path"),Or=require("node:fs"),Ee=require("node:path"),tl=require("node:buffer"),
$t=require("node:path"),rl=require("node:buffer"),Li=require("node:crypto"),xt=require("node:path"),Ri=require("node:path"),Sr=require("node:path"),pe=require("node:path"),Ne=require("node:path"),_e=require("node:path"),
ll=require("node:path"),wr=require("node:path"),Tt=require("node:path"),ol=require("node:fs"),Ce=require("node:path"),ul=require("node:path"),Gi=require("node:path"),Ar=require("node:path"),jr=require("node:fs"),
Tr=require("node:os"),cl=require("node:path"),C=require("node:fs"),D=require("node:path"),dl=require("node:fs"),st=require("node:path"),It=require("node:fs"),it=require("node:path"),hl=require("node:util"),
Mr=require("node:fs"),Ir=require("node:path"),ns=(0,a.b)(e=>{"use strict";e.re2=()=>(0,a.a)("./vendor/re2js.js"),e.yaml=()=>(0,a.a)("./vendor/yaml.js")}),Wi={};(0,a.c)(Wi,{ConfigFile:()=>kr,sourceOfUnit:()=>Ds});
var Ml=(0,a.F)(e=>({kinds:new Map,contents:new Map,listings:new Map}));function as(e,t){let{kinds:r,contents:i,listings:s}=Ml(e),n=o=>(0,Ee.resolve)(t,o),l=o=>(0,a.y)(r,o,()=>{let u=e.locate(o);if(u?.
split(Ee.sep).includes(".git"))return;let f=u?(0,Y.c)(()=>(0,Or.statSync)(u)):void 0;return u?f?.isFile()?"file":f?.isDirectory()?"folder":void 0:(0,Y.c)(()=>(0,Or.lstatSync)(o,{throwIfNoEntry:!1})===
void 0)&&(0,Ee.dirname)(o)!==o&&l((0,Ee.dirname)(o))?"missing":void 0});return{absolute:o=>n(o).split(Ee.sep).join("/"),kindOf:o=>l(n(o)),bytes:o=>(0,a.y)(i,n(o),()=>l(n(o))?e.bytes(n(o)):void 0),list:o=>(0,a.y)(
s,n(o),()=>e.list(n(o)))}}function Me(e){switch(e.kind){case"template":return e.parts.filter(t=>typeof t!="string");case"attribute":return[e.of];case"index":return[e.of,e.key];case"splat":return[e.of,
e.each];case"call":return e.args;case"tuple":return e.items;case"object":{let t=[];for(let{key:r,value:i}of e.items)t.push(r,i);return t}case"for":return[e.collection,e.key,e.value,e.condition].filter(
t=>t!==void 0);case"conditional":return[e.condition,e.yes,e.no];case"operation":return e.operands;case"parentheses":return[e.inner];default:return[]}}function _(e){let t=[],r=i=>{t.push(i),Me(i).forEach(
r)};return r(e),t}var O=(e,t)=>e.attributes.find(r=>r.name===t),Q=e=>[...e.attributes,...e.blocks.flatMap(Q)],L=e=>O(e,"count")??O(e,"for_each");function S(e){if(e.kind==="parentheses")return S(e.inner);
let[t,...r]=e.kind==="template"&&e.isPlain?e.parts:[];return t&&typeof t!="string"&&!r.length?S(t):e}function A(e){if(e.kind!=="attribute")return;if(e.of.kind==="variable")return e.of.name==="data"?void 0:
`${e.of.name}.${e.name}`;let{of:t}=e;return t.kind==="attribute"&&t.of.kind==="variable"&&t.of.name==="data"?`data.${t.name}.${e.name}`:void 0}var q=e=>_(e).flatMap(t=>A(t)??[]),P=(e,t)=>e.kind==="cal\
l"&&e.name===t?e.args:void 0;function H(e){if(e.kind==="index")return{list:e.of,key:e.key};let[t,r]=P(e,"element")??[];return t&&r&&{list:t,key:r}}function T(e){let t=e&&S(e);return t?.kind==="literal"?
t.value:void 0}var ls=class extends Error{constructor(e){super(`invalid HCL at offset ${e}`),this.at=e}at},Ol=250,Er=/[\p{ID_Start}_][\p{ID_Continue}-]*/uy,os=/(?:#|\/\/)[^\n]*|\/\*.*?\*\//sy,Sl=class{constructor(e){
this.text=e,this.at=e.startsWith("\uFEFF")?1:0}text;at;linesMatter=!0;depth=0;fail(e=this.at){throw new ls(e)}peek(){for(;;){let e=this.text[this.at]??"";if(e===" "||e==="	"||e===`
`&&!this.linesMatter)this.at++;else if(e==="\r"&&this.text[this.at+1]===`
`)this.at++;else if(e!=="#"&&e!=="/"||!this.matchHere(os))return e}}peekPastLines(){for(;this.peek()===`
`;)this.at++;return this.peek()}take(e){return this.peek()!==e[0]||!this.text.startsWith(e,this.at)?!1:(this.at+=e.length,!0)}expect(e){this.take(e)||this.fail()}matchHere(e){let t=this.at;if(e.lastIndex=
t,!!e.test(this.text))return this.at=e.lastIndex,this.text.slice(t,this.at)}match(e){return this.peek(),this.matchHere(e)}name(){return this.match(Er)??this.fail()}takeKeyword(e){let t=this.at;return this.
match(Er)===e?!0:(this.at=t,!1)}nested(e,t=this.linesMatter){++this.depth>Ol&&this.fail();let r=this.linesMatter;this.linesMatter=t;let i=e();return this.linesMatter=r,this.depth--,i}},Al=/(?:[^"\\$%\r\n]+|\\(?:[nrt"\\]|(?!(?:u|U0000)[dD][89a-fA-F])(?:u|U000[\da-fA-F]|U0010)[\da-fA-F]{4})|\$\$\{|%%\{|[$%](?!\{))*/y,
jl=/(?:[^$%\n]+|\$\$\{|%%\{|[$%](?!\{))*\n?/y,Cr=/<<-?[\p{ID_Start}_][\p{ID_Continue}-]*\r?\n/uy;function us(e,t){let r=e.name(),i=e.take(",")?e.name():void 0;return e.takeKeyword("in")||e.fail(),{keyName:i&&
r,valueName:i??r,collection:t()}}var Tl=class{constructor(e,t){this.cursor=e,this.expression=t}cursor;expression;quoted(){let{cursor:e}=this,t=e.at++,r=()=>{let l=e.matchHere(Al)??"";return/[^ -[\]-z]/.
test(l)?(0,a.m)(l).normalize():l},i=r();if(e.text[e.at]==='"')return{kind:"literal",value:i,start:t,end:++e.at,parent:void 0};e.at=t+1;let{marks:s,strips:n}=this.marks(r,()=>e.text[e.at]==='"');return e.
at++,this.template(t,s,!n&&!s.some(at))}heredoc(){let{cursor:e}=this,t=e.at,r=e.matchHere(Cr)??e.fail(),i=r.replace(/^<<-?/,"").trimEnd(),s=()=>{let l=e.text[e.at-1]===`
`?e.text.indexOf(`
`,e.at):-1;return l>=0&&e.text.slice(e.at,l).trim()===i},{marks:n}=this.marks(()=>this.line(),s);return e.at=e.text.indexOf(i,e.at)+i.length,this.template(t,r.startsWith("<<-")?Nl(n):n,!1)}whole(){let{
cursor:e}=this,{marks:t}=this.marks(()=>this.line(),()=>e.at>=e.text.length);return this.template(0,t,!1)}line(){return(this.cursor.matchHere(jl)??"").replace(/\$\$\{|%%\{/g,e=>e.slice(1)).normalize()}marks(e,t){
let{cursor:r}=this,i=[],s=!1,n=!1;for(;!t();){let l=r.at,o=r.matchHere(/[$%]\{~?/y);if(!o){let f=e();r.at===l&&r.fail(),i.push(n?f.trimStart():f),n=!1;continue}let u=i.at(-1);o.endsWith("~")&&typeof u==
"string"&&(i[i.length-1]=u.trimEnd()),n=r.nested(()=>(i.push(o.startsWith("$")?this.expression():this.tag(l)),(r.match(/~?\}/y)??r.fail())==="~}"),!1),s||=n||o.endsWith("~")}return{marks:i,strips:s}}tag(e){
let t=this.cursor.name();return t==="if"?{at:e,tag:t,condition:this.expression()}:t==="for"?{at:e,tag:t,...us(this.cursor,this.expression)}:t==="else"||t==="endif"||t==="endfor"?{at:e,tag:t}:this.cursor.
fail(e)}template(e,t,r){let i=r?t:t.flatMap(Il),s=r?i:this.nest(t);return{kind:"template",parts:i,isPlain:r,content:s,start:e,end:this.cursor.at,parent:void 0}}nest(e){let{cursor:t}=this,r=0,i=o=>{let u=e[r];
return u===void 0||!at(u)||u.tag!==o?!1:(r++,!0)},s=o=>{if(o.tag==="if"){let[p,h]=[n(),i("else")?n():[]];return i("endif")?{kind:"if-directive",condition:o.condition,yes:p,no:h}:void 0}if(o.tag!=="for")
return;let{keyName:u,valueName:f,collection:c}=o,d=n();return i("endfor")?{kind:"for-directive",keyName:u,valueName:f,collection:c,body:d}:void 0},n=()=>{let o=[];for(let u=e[r];u!==void 0;u=e[r]){let f=u;
if(at(f)&&f.tag!=="if"&&f.tag!=="for")break;r++,o.push(at(f)?t.nested(()=>s(f))??t.fail(f.at):f)}return o},l=n();return r<e.length?t.fail(e[r].at):l}},at=e=>typeof e!="string"&&"tag"in e;function Il(e){
return typeof e=="string"?[]:at(e)?e.tag==="if"?[e.condition]:e.tag==="for"?[e.collection]:[]:[e]}function Nl(e){let t=e.map((i,s)=>{let n=e[s-1]??`
`;if(!(typeof n!="string"||!n.endsWith(`
`)))return typeof i!="string"?0:i.endsWith(`
`)&&!i.trim()?void 0:i.length-i.trimStart().length}),r=t.reduce((i,s)=>Math.min(i,s??i),Number.POSITIVE_INFINITY);return e.map((i,s)=>typeof i=="string"&&t[s]!==void 0?i.slice(r):i)}var _l=new Map(["|\
|","&&","== !=","< <= > >=","+ -","* / %"].flatMap((e,t)=>e.split(" ").map(r=>[r,t]))),El=/\|\||&&|[=!]=|<(?!<)=?|>=?|[-+*/%]/y,fs=/\d+(?:\.\d+)?(?:\.?[eE][+-]?\d+)?/y,Cl=new Map(Object.entries({true:!0,
false:!1,null:null})),Pl=1e3,Z=void 0,zl=class{constructor(e){this.cursor=e,this.templates=new Tl(e,this.expression)}cursor;templates;linked(e,t=0){if(t>Pl&&this.cursor.fail(e.start),e.kind==="literal"||
e.kind==="variable")return e;for(let r of Me(e))this.linked(r,t+1).parent=e;return e}expression=()=>{let{cursor:e}=this,t=this.operation(0);if(!e.take("?"))return t;let r=e.nested(this.expression);e.expect(
":");let i=e.nested(this.expression);return{kind:"conditional",condition:t,yes:r,no:i,start:t.start,end:i.end,parent:Z}};operation(e){let t=this.term();for(;;){let r=this.cursor.match(El);if(!r)return t;
let i=_l.get(r);if(i<e)return this.cursor.at-=r.length,t;let s=this.operation(i+1);t={kind:"operation",operator:r,operands:[t,s],start:t.start,end:s.end,parent:Z}}}term(){let{cursor:e}=this,t=e.peek();
if(t!=="-"&&t!=="!")return this.steps(this.primary());let r=e.at++,i=e.nested(()=>this.term());return{kind:"operation",operator:t,operands:[i],start:r,end:i.end,parent:Z}}primary(){let{cursor:e}=this,
t=e.peek(),r=e.at;return t==='"'?this.templates.quoted():t==="<"?this.templates.heredoc():t>="0"&&t<="9"?this.number(fs):t!=="("&&t!=="["&&t!=="{"?this.named(r):(e.at++,e.nested(()=>{if(t==="("){let i=this.
expression();return e.expect(")"),{kind:"parentheses",inner:i,start:r,end:e.at,parent:Z}}return e.takeKeyword("for")?this.comprehension(r,t==="["?"]":"}"):t==="["?this.tuple(r):e.nested(()=>this.object(
r),!0)},!1))}number(e){let{cursor:t}=this,r=t.match(e)??t.fail();return Math.abs(Number(/e(.*)/i.exec(r)?.[1]))>=2**31&&t.fail(t.at-r.length),{kind:"literal",value:Number(r),start:t.at-r.length,end:t.
at,parent:Z}}named(e){let{cursor:t}=this,r=t.name(),i=t.at;for(;t.take("::");)r+=`::${t.name()}`;if(t.take("("))return t.nested(()=>this.call(e,r),!1);r.includes("::")&&t.fail();let s=Cl.get(r);return s===
void 0?{kind:"variable",name:r,start:e,end:i,parent:Z}:{kind:"literal",value:s,start:e,end:i,parent:Z}}call(e,t){let{cursor:r}=this,i=this.separated(")"),s=i.length>0&&r.take("...");return r.expect(")"),
{kind:"call",name:t,args:i,expands:s,start:e,end:r.at,parent:Z}}tuple(e){let t=this.separated("]");return this.cursor.expect("]"),{kind:"tuple",items:t,start:e,end:this.cursor.at,parent:Z}}separated(e){
let t=[];for(;this.cursor.peek()!==e&&(t.push(this.expression()),!!this.cursor.take(",")););return t}object(e){let{cursor:t}=this,r=[];for(;t.peekPastLines()!=="}";){let i=Fl(this.expression());t.take(
"=")||t.expect(":"),r.push({key:i,value:this.expression()}),t.peek()!=="}"&&!t.take(",")&&t.expect(`
`)}return{kind:"object",items:r,start:e,end:++t.at,parent:Z}}comprehension(e,t){let{cursor:r}=this,i=us(r,this.expression);r.expect(":");let s=t==="}"?this.expression():void 0;s&&r.expect("=>");let n=this.
expression(),l=s!==void 0&&r.take("..."),o=r.takeKeyword("if")?this.expression():void 0;return r.expect(t),{kind:"for",...i,key:s,value:n,condition:o,groups:l,start:e,end:r.at,parent:Z}}steps(e,t=!1){
let{cursor:r}=this,{start:i}=e;for(let s=e;;){let n=r.peek(),l=r.at;if(n==="."&&!r.text.startsWith("...",l))r.at++,r.take("*")?s=t?r.fail(l):this.splat(s,l,!0):/\d/.test(r.peek())?s={kind:"index",of:s,
key:this.number(/\d+(?!\.?\d)/y),start:i,end:r.at,parent:Z}:s={kind:"attribute",of:s,name:r.name(),start:i,end:r.at,parent:Z};else if(n==="["&&!t){r.at++;let o=r.take("*")?void 0:r.nested(this.expression,
!1);r.expect("]"),s=o?{kind:"index",of:s,key:o,start:i,end:r.at,parent:Z}:this.splat(s,l,!1)}else return s}}splat(e,t,r){let i={start:t,end:this.cursor.at},s=this.cursor.nested(()=>this.steps({kind:"e\
lement",...i,parent:Z},r));return{kind:"splat",of:e,each:s,marker:i,start:e.start,end:s.end,parent:Z}}};function Fl(e){let t=e.kind==="literal"&&(e.value===null||typeof e.value=="boolean");return e.kind!==
"variable"&&!t?e:{kind:"literal",value:e.kind==="variable"?e.name:String(e.value),start:e.start,end:e.end,parent:Z}}var Wl=new Map,Ll={parse:(e,t="")=>(0,a.y)((0,a.y)(Wl,t,()=>new Map),e,()=>cs(e)),tokens:Dl};
function Pt(e,t){let r=new Sl(e);try{return t(r,new zl(r))}catch(i){if(i instanceof ls)return{errorAt:i.at};if(i instanceof RangeError)return{errorAt:r.at};throw i}}var cs=e=>Pt(e,(t,r)=>hs(t,r,"")),ds=e=>Pt(
e,(t,r)=>t.nested(()=>{let i=r.linked(r.expression());return t.peek()===""?i:t.fail()},!1)),ps=e=>Pt(e,(t,r)=>r.linked(r.templates.whole()));function hs(e,t,r){let i=new Map,s=[];for(;e.peekPastLines()!==
r;){let n=e.at,l=e.name();e.peek()!=="="?s.push(Kl(e,t,n,l)):i.has(l)?e.fail(n):i.set(l,ms(e,t,n,l)),e.peek()!==""&&e.expect(`
`)}return{attributes:[...i.values()],blocks:s}}function ms(e,t,r,i){e.expect("=");let s=t.linked(t.expression());return{start:r,end:s.end,name:i,expr:s}}function Kl(e,t,r,i){let s=[];for(;!e.take("{");){
let o=e.peek()==='"'?t.templates.quoted():void 0;o?s.push(o.kind==="literal"?String(o.value):e.fail(o.start)):s.push(e.name())}let{attributes:n,blocks:l}=/[\n}]/.test(e.peek())?e.nested(()=>hs(e,t,"}")):
{attributes:[ms(e,t,e.at,e.name())],blocks:[]};return e.expect("}"),{start:r,end:e.at,type:i,labels:s,attributes:n,blocks:l}}var Rl=/[=!<>]=|=>|&&|\|\||::|\.\.\.|\S/uy;function Dl(e){let t=[];return Pt(
e,(r,{templates:i})=>{for(r.matchHere(/\s*/y);r.at<e.length;r.matchHere(/\s*/y)){let s=r.at,n=r.matchHere(os)!==void 0;Cr.lastIndex=s,e[s]==='"'?i.quoted():Cr.test(e)?i.heredoc():n||[Er,fs,Rl].some(o=>r.
matchHere(o));let l=e.slice(s,r.at).trimEnd();t.push({text:l,isComment:n,start:s,end:s+l.length})}}),t}var zt=e=>typeof e=="string"&&e.includes("\u27E6"),gs=e=>typeof e=="string"&&e.startsWith("\u27E6")&&
/⟧\w+⟧$/.test(e)&&!/[⟧_](id|arn|name)⟧$/.test(e);function le(e){return typeof e=="string"?"string":typeof e=="number"?"number":typeof e=="boolean"?"bool":e===null||e===a.Eb?"any":((0,a.ub)(1),
(0,a.Hb)(e)||((0,a.Pb)(e)?"any":Array.isArray(e)?{kind:"tuple",items:(0,a.Tb)(e).map(le)}:{kind:"object",attributes:new Map(Object.entries(e).map(([r,i])=>[r,le(i)]))}))}var Pr=e=>e.kind==="tuple"?e.items:
e.kind==="object"?[...e.attributes.values()]:[e.element];function oe(e){(0,a.ub)(e.length);let t=[...new Set(e)].filter(c=>c!=="any");if(t.length<2)return t[0]??"any";let r=t.filter(c=>typeof c!="stri\
ng");if(!r.length)return t.includes("string")?"string":void 0;if(r.length<t.length)return;let i=new Set(r.map(({kind:c})=>c)),s=i.has("map")||i.has("object");if(s&&r.some(({kind:c})=>c!=="map"&&c!=="o\
bject"))return;let n=i.size===1?Bl(r):void 0;if(n!==void 0)return n||void 0;let l=s?"map":["list","sequence","set"].find(c=>i.has(c))??"list",o=(i.has("set")&&i.size>1?r.filter(c=>c.kind===l):[]).flatMap(
Pr).filter(c=>c!=="any"),u=oe(r.flatMap(Pr)),f=u&&o.length?oe(o):u;return f&&{kind:l,element:f}}function Bl(e){let t=e.filter(o=>o.kind==="tuple"),[r]=t;if(r&&t.every(({items:o})=>o.length===r.items.length)){
let o=r.items.map((u,f)=>oe(t.map(c=>c.items[f])));return o.every(a.B)&&{kind:"tuple",items:o}}let i=e.filter(o=>o.kind==="object"),s=[...i[0]?.attributes.keys()??[]],n=({attributes:o})=>o.size===s.length&&
s.every(u=>o.has(u));if(!i.length||!i.every(n))return;let l=s.map(o=>oe(i.map(({attributes:u})=>u.get(o))));return l.every(a.B)&&{kind:"object",attributes:new Map(s.map((o,u)=>[o,l[u]]))}}var Ft=e=>typeof e==
"string"?e==="any":Pr(e).some(Ft);function U(e,t,r){if(t==="any"||e===null||e===a.Eb)return e;try{if(t==="string")return(0,a.xb)(e);if(t==="number")return(0,a.yb)(e);if(t==="bool")return(0,a.Ab)(e);if(t.
kind==="object")return Ul(e,t,r);if(t.kind!=="tuple")return ql(e,t,r);let i=(0,a.Tb)(e);return i.length!==t.items.length&&(0,a.ob)(),i.map((s,n)=>U(s,t.items[n],r))}catch(i){if(i instanceof a.mb)return a.Eb;
if(!r||!(i instanceof a.lb))throw i;return r(),a.Eb}}function Ul(e,t,r){if(!(0,a.Kb)(e))return(0,a.ob)();(0,a.ub)(t.attributes.size);let i={};for(let[s,n]of t.attributes){let l=t.defaults?.get(s),o=Object.
hasOwn(e,s)||(0,a.Mb)(e);!o&&l===void 0&&(r??a.ob)();let u=o?(0,a.Wb)(e,s):l===void 0?a.Eb:null;(0,a.Qb)(i,s,U(u??l??null,n,r))}return i}function ql(e,t,r){if((0,a.Hb)(e)===t)return e;let i=t.kind==="\
map"?(0,a.Ub)(e):void 0,s=(i?.map(l=>(0,a.Wb)(e,l))??(0,a.Tb)(e)).map(l=>U(l,t.element,r)),n=t;if(Ft(t.element)){let l=s.length?s.map(le):[t.element,(0,a.Hb)(e)?.element??"any"],o=oe(l)??(s.length?r?(0,a.pb)():
(0,a.ob)():t.element);s=s.map(u=>U(u,o,r)),n={kind:t.kind,element:o}}return t.kind==="set"?(0,a.Yb)(s,n.element):(0,a.Gb)(i?Object.fromEntries(i.map((l,o)=>[l,s[o]])):s,n)}function Pe(e,t,r="any"){let i=(0,a.Hb)(
t);return i?.kind===e&&(r==="any"||i.element===r)?(0,a.Tb)(t):(0,a.Tb)(U(t??(0,a.ob)(),{kind:e,element:r}))}function Wt(e){let t=new Map;return r=>{if(t.has(r))return t.get(r);t.size>=500&&t.clear();let i=e(
r);return t.set(r,i),i}}var zr=e=>(0,a.Xb)(e).replace(/[<>&\u2028\u2029]/g,t=>`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`),Vl=Wt(e=>{try{return JSON.parse(e,(t,r)=>typeof r=="number"&&Math.abs(
r)>Number.MAX_SAFE_INTEGER?a.Eb:r)}catch(t){if(t instanceof SyntaxError)return(0,a.ob)();throw t}});function Gl(e){let t=/(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y,r=e.replace(/\r(?=\n|$)/g,""),i=[],
s=[];for(;t.lastIndex<r.length||s.length;){let[,n,l="",o]=t.exec(r)??(0,a.ob)();(s.length||n!==void 0||l||o===",")&&s.push(n?.replaceAll('""','"')??l),!(o===","||!s.length)&&(i.push(s),s=[])}return i}
var Jl=Wt(e=>{let[t=(0,a.ob)(),...r]=Gl(e);(!(0,a.A)(t)||r.some(s=>s.length!==t.length))&&(0,a.ob)();let i=s=>Object.fromEntries(t.map((n,l)=>[n,s[l]]));return(0,a.Gb)(r.map(i),{kind:"list",element:le(
i(t))})});function Hl(e){let t=(0,a.xb)(e).replace(/[\r\n]/g,""),r=Buffer.from(t,"base64");return t.length%4===0&&/^[A-Za-z\d+/]*={0,2}$/.test(t)&&(0,rl.isUtf8)(r)?r.toString().normalize():(0,a.ob)()}
var Yl=e=>Array.from(Buffer.from((0,a.xb)(e)),t=>{let r=String.fromCharCode(t);return/[\w.~-]/.test(r)?r:r===" "?"+":`%${t.toString(16).toUpperCase().padStart(2,"0")}`}).join(""),Zl=new Map(Object.entries(
{dns:"0",url:"1",oid:"2",x500:"4"}));function Xl(e,t){let r=Zl.get((0,a.xb)(e)),i=r?`6ba7b81${r}-9dad-11d1-80b4-00c04fd430c8`:(0,a.xb)(e);if(!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(i))return a.Eb;
let s=(0,Li.createHash)("sha1").update(i.replaceAll("-",""),"hex").update((0,a.xb)(t)).digest();return s.writeUInt8(s.readUInt8(6)&15|80,6),s.writeUInt8(s.readUInt8(8)&63|128,8),s.toString("hex",0,16).
replace(/^(.{8})(.{4})(.{4})(.{4})/,"$1-$2-$3-$4-")}var He=(e,t)=>r=>(0,Li.createHash)(e).update(r).digest(t),vs=Object.entries({md5:He("md5","hex"),sha1:He("sha1","hex"),sha256:He("sha256","hex"),sha512:He(
"sha512","hex"),base64sha256:He("sha256","base64"),base64sha512:He("sha512","base64")}),Ql={...Object.fromEntries(vs.map(([e,t])=>[e,r=>t(Buffer.from((0,a.xb)(r)))])),jsonencode:zr,jsondecode:e=>Vl((0,a.xb)(
e)),csvdecode:e=>Jl((0,a.xb)(e)),base64encode:e=>Buffer.from((0,a.xb)(e)).toString("base64"),base64decode:Hl,urlencode:Yl,uuidv5:Xl},eo=(0,a.d)(ns(),1);function ys(e,t){return/^[\0-\x7f]*$/.test(e)?t(
e):Array.from(e,r=>t(r).length===r.length?t(r):r==="\xDF"?r:(0,a.pb)()).join("")}var ks=e=>ys(e,t=>t.toUpperCase());function bs(e,t){let r=[...e],i=r.findIndex(s=>!t(s));return i<0?"":r.slice(i,r.findLastIndex(
s=>!t(s))+1).join("")}function Lt(e,t){return(0,a.wb)((0,a.C)(e.map(r=>r.length+t.length))),e.join(t)}function ws(e,t){let r=t?e.split(t):[...e];return(0,a.ub)(r.length),r}function to(e,t,r){let[i,s]=[
(0,a.zb)(t),(0,a.zb)(r)],n=(0,a.Db)((0,a.xb)(e)).slice(i);return(s<0||s===0&&i<0?n:n.slice(0,s)).join("")}function ro(e,t){return(0,a.wb)((0,a.zb)(e)<0?(0,a.ob)():(0,a.zb)(e)),Lt((0,a.xb)(t).split(`
`),`
${" ".repeat((0,a.zb)(e))}`)}var io={tostring:e=>U(e,"string"),lower:e=>ys((0,a.xb)(e),t=>t.toLowerCase()),upper:e=>ks((0,a.xb)(e)),title:e=>(0,a.xb)(e).replace(new RegExp("(?<=^|[^\\w\\x80-\\u{10ffff}]|\
\\s)\\p{Ll}","gu"),ks),trimspace:e=>bs((0,a.xb)(e),t=>new RegExp("\\p{White_Space}","u").test(t)),trim(e,t){let r=new Set((0,a.xb)(t));return bs((0,a.xb)(e),i=>r.has(i))},trimprefix:(e,t)=>(0,a.xb)(e).
slice((0,a.xb)(e).startsWith((0,a.xb)(t))?(0,a.xb)(t).length:0),trimsuffix:(e,t)=>(0,a.xb)(e).slice(0,(0,a.xb)(e).length-((0,a.xb)(e).endsWith((0,a.xb)(t))?(0,a.xb)(t).length:0)),chomp(e){let t=(0,a.xb)(
e).length;for(;/[\r\n]/.test((0,a.xb)(e)[t-1]??"");)t--;return(0,a.xb)(e).slice(0,t)},startswith:(e,t)=>(0,a.xb)(e).startsWith((0,a.xb)(t)),endswith:(e,t)=>(0,a.xb)(e).endsWith((0,a.xb)(t)),strcontains:(e,t)=>(0,a.xb)(
e).includes((0,a.xb)(t)),strrev:e=>(0,a.Db)((0,a.xb)(e)).reverse().join(""),join:(e,...t)=>Lt((t.length?t:(0,a.ob)()).flatMap(a.Tb).map(a.xb),(0,a.xb)(e)),split:(e,t)=>(0,a.Ib)(ws((0,a.xb)(t),(0,a.xb)(
e))),substr:to,indent:ro},so=1e4,no=Wt(e=>{let{RE2JS:t,RE2JSSyntaxException:r}=(0,eo.re2)();try{let i=t.compile(e);return{compiled:i,names:new Map(Object.entries(i.namedGroups()).map(([s,n])=>[n,s]))}}catch(i){
return i instanceof r&&!/duplicate/.test(i.message)?void 0:(0,a.pb)()}}),Fr=e=>e.length>so?(0,a.pb)():no(e)??(0,a.ob)();function Wr({compiled:e},t,r){let i=n=>(0,a.wb)(n*Math.ceil(e.programSize()/8));
i(t.length);let s=e.matcher(t);for(let n=0,l=-1;n<=t.length&&s.find(n);){i(1+(t.length-n)/16),(0,a.ub)(1);let[o,u]=[s.start(),s.end()];if((u>o||o!==l)&&!r(s))return;l=u,n=u>o?u:u+((t.codePointAt(u)??0)>
65535?2:1)}}function $s(e,t,r){let i=Fr((0,a.xb)(e)),s=Array.from({length:i.compiled.groupCount()},(o,u)=>u+1),{names:n}=i;n.size&&n.size<s.length&&(0,a.ob)();let l=[];return Wr(i,(0,a.xb)(t),o=>((0,a.ub)(
s.length),n.size?l.push(Object.fromEntries(s.map(u=>[n.get(u),o.group(u)]))):l.push(s.length?s.map(u=>o.group(u)):o.group(0)),r)),l}function ao(e,t,r){let[i,s,n]=[(0,a.xb)(e),(0,a.xb)(t),(0,a.xb)(r)];
if(s.length<2||!s.startsWith("/")||!s.endsWith("/")){let f=ws(i,s);return Lt(s?f:["",...f,""],n)}let l=Fr(s.slice(1,-1)),o=[],u=0;return Wr(l,i,f=>(o.push(i.slice(u,f.start()),lo(n,l,f)),u=f.end(),!0)),
Lt([...o,i.slice(u)],"")}function lo(e,{compiled:t,names:r},i){return(0,a.wb)(e.length),e.replace(/\$(?:\$|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu,(s,n,l)=>{let o=n??l;if(o===void 0)return"$";let u=/^(0|[1-9]\d*)$/.
test(o)?Number(o):[...r].find(([,c])=>c===o)?.[0],f=u!==void 0&&u<=t.groupCount()?i.group(u)??"":"";return(0,a.wb)(f.length),f})}var oo={regex:(e,t)=>$s(e,t,!1)[0]??(0,a.ob)(),regexall(e,t){let r=$s(e,
t,!0);return(0,a.Gb)(r,{kind:"list",element:le(r[0]??null)})},replace:ao},xs=32,Ms=20,Lr=(e,t)=>(t.startsWith("~")?void 0:e.kindOf(t))??(0,a.pb)();function Kr(e,t){Lr(e??(0,a.pb)(),(0,a.xb)(t))!=="fil\
e"&&(0,a.ob)();let r=e?.bytes((0,a.xb)(t))??(0,a.pb)();return(0,a.ub)(Ms),(0,a.wb)(r.length),r}function Os(e,t){return uo(Kr(e,t))}var uo=(0,a.F)(e=>(0,tl.isUtf8)(e)?e.toString().normalize():(0,a.ob)());
function fo(e){let t=0,r=/(?<=^|\/)\*\*(?:\/|$)|\*+|\[[^\]]*\]|\\?./gsu;return e.replace(r,(i,s)=>{let n=(s===0||e[s-1]==="/")&&s+2===e.length;if(i==="**/")return"(?:.*/)?";if(i.startsWith("*"))return i===
"**"&&n?".*":"[^/]*";if(i==="?")return"[^/]";if(i.length>2&&i.startsWith("["))return/^\[!|[\\[]./.test(i.slice(1))||i[1]==="!"?(0,a.pb)():i.replace(/^\[\^/,"[^/");if(i==="{"||t&&i==="}")t+=i==="{"?1:-1;else if(!t||
i!==",")return i.replace(/^\\(?=.)/s,"").replace(/[!-/:-@[-^`{-~]/,"\\$&");return i==="{"?"(?:":i==="}"?")":"|"})}function co(e,t,r){let[i,s]=[(0,a.xb)(t),$t.posix.normalize((0,a.xb)(r)).replace(/^\//,
"")];/[*?[{]/.test(i)&&(0,a.pb)();let n=s.split("/"),l=n.findIndex(p=>/[*?[{\\]/.test(p)),o=n.slice(0,l<0?-1:l),u=s.includes("**")?xs:n.length,f=Fr(`(?s)^(?:${fo(s)})$`),c=[],d=p=>{(0,a.ub)(Ms);let[h,
m]=[p.join("/"),$t.posix.join(i,...p)];if(p.length>o.length&&/^\.(git|terraform)$/.test(p.at(-1)??""))return;let v=Lr(e,m);if(v==="file")Wr(f,h,()=>c.push(h)<0);else if(p.length>=xs)(0,a.pb)();else if(v===
"folder"&&p.length<u)for(let g of e.list(m))d([...p,g])};return d(o),(0,a.Yb)(c,"string")}var po=e=>$t.posix.normalize(e.slice(0,e.lastIndexOf("/")+1)).replace(/(?<=.)\/$/,""),ho={...Object.fromEntries(
vs.map(([e,t])=>[`file${e}`,(r,i)=>t(Kr(r,i))])),file:Os,filebase64:(e,t)=>Kr(e,t).toString("base64"),fileexists(e,t){let r=Lr(e,(0,a.xb)(t));return r==="folder"?(0,a.ob)():r==="file"},fileset:co,abspath:(e,t)=>e.
absolute((0,a.xb)(t))},mo={basename:e=>$t.posix.basename((0,a.xb)(e))||((0,a.xb)(e)?"/":"."),dirname:e=>po((0,a.xb)(e)),pathexpand:e=>(0,a.xb)(e).startsWith("~")?(0,a.pb)():(0,a.xb)(e)},go=/%(?:%|([0#+ -]*)([1-9]\d*)?(?:\.(\d*))?(?:\[([1-9]\d*)\])?([a-zA-Z]))?/g,
vo={d:[10,""],b:[2,"0b"],o:[8,"0"],x:[16,"0x"],X:[16,"0x"]};function Ss(e,...t){let r=0,i=0,s=(0,a.xb)(e).replace(go,(n,...[l,o,u,f,c])=>{if(n==="%%")return"%";r=f?Number(f):r+1,i=Math.max(i,r);let d=t[r-
1];if(!c||d===void 0)return(0,a.ob)();let p={flags:l??"",width:Number(o??0),precision:u===void 0?void 0:Number(u),mode:c};return(0,a.wb)(p.width+(p.precision??0)+(typeof d=="string"?d.length:0)),yo(p,
d)});return i<t.length?(0,a.ob)():s}function yo(e,t){let{flags:r,precision:i,mode:s}=e;if(s==="t")return String((0,a.Ab)(t));if(s==="s"||s==="q"){let o=i?(0,a.Db)((0,a.xb)(t)).slice(0,i).join(""):(0,a.xb)(
t);return Rr(e,s==="q"?zr(o):o)}if(s==="v")return r.includes("#")||typeof t!="string"&&typeof t!="number"?Rr(e,zr(t)):Rr(e,typeof t=="number"?ko(t):t);let n=vo[s];if(n){let o=(0,a.zb)(t);o===0&&i===0&&
(0,a.pb)();let u=Math.abs(o).toString(n[0]).padStart(i??0,"0"),f=As(e,o,r.includes("#")?n[1]:"",u,i===void 0);return s==="X"?f.toUpperCase():f}if(!/[efgEG]/.test(s))return(0,a.ob)();let l=(0,a.yb)(t);
return s==="f"?As(e,l,"",bo(Math.abs(l),i??6),!0):(0,a.pb)()}function ko(e){let t=(0,a.xb)(e),[r,i]=e.toExponential().split("e");return Number(i)>=-4&&Number(i)<6?t:`${r}e${i[0]}${i.slice(1).padStart(
2,"0")}`}function bo(e,t){let r=e*10**t;return t>20||r>1e14||Math.abs(r%1-.5)<.001?(0,a.pb)():e.toFixed(t)}function As(e,t,r,i,s){let{flags:n,width:l}=e,o=(t<0?"-":n.includes("+")?"+":n.includes(" ")?
" ":"")+r;return n.includes("-")?n.includes("0")?(0,a.pb)():(o+i).padEnd(l):s&&n.includes("0")?o+i.padStart(l-o.length,"0"):(o+i).padStart(l)}function Rr({flags:e,width:t},r){let i=t?(e.includes("0")?
"0":" ").repeat(Math.max(0,t-(0,a.Db)(r).length)):"";return e.includes("-")?r+i:i+r}function wo(e,...t){let[r=1,...i]=t.filter(Array.isArray).map(l=>(0,a.Tb)(l).length);i.some(l=>l!==r)&&(0,a.ob)();let s=(0,a.xb)(
e),n=Array.from({length:r},(l,o)=>t.map(u=>Array.isArray(u)?u[o]:u));return(0,a.wb)(r*s.length),(0,a.Ib)(n.map(l=>(0,a.Rb)(l)?Ss(s,...l):a.Eb))}var $o={format:Ss,formatlist:wo};function xo(e,t,r){if(r===
void 0)return e==="!"?!(0,a.Ab)(t):0-(0,a.yb)(t);if(e==="==")return Dr(t,r);if(e==="!=")return!Dr(t,r);let[i,s]=[(0,a.yb)(t),(0,a.yb)(r)];switch(e){case"<":return i<s;case"<=":return i<=s;case">":return i>
s;case">=":return i>=s;case"+":return ze(i+s);case"-":return ze(i-s);case"*":return ze(i*s);case"/":return i===0&&s===0?(0,a.ob)():ze(i/s);default:return s===0?i:ze(i%s)}}function ze(e){if(Number.isInteger(
e))return(0,a.Bb)(e);let t=Number(e.toPrecision(9));return t!==e&&Math.abs(t-e)<Math.abs(e)*1e-12?(0,a.pb)():(0,a.Bb)(e)}function Dr(e,t){return Br(e,t)??(0,a.pb)()}function Br(e,t){if((0,a.ub)(1),e===
a.Eb||t===a.Eb)return;if(typeof e!="object"||typeof t!="object"||e===null||t===null)return e===t;if(Array.isArray(e)!==Array.isArray(t))return!1;if((0,a.Kb)(e)&&(0,a.Mb)(e)||(0,a.Kb)(t)&&(0,a.Mb)(t))return e===
t||void 0;let[r,i]=[(0,a.Hb)(e),(0,a.Hb)(t)],s=[r,i].some(o=>o?.kind==="sequence"||o?.isUnsure);if(!s&&r?.kind!==i?.kind)return!1;let n=Object.keys(e);if((0,a.ub)(n.length),n.length!==Object.keys(t).length||
!n.every(o=>Object.hasOwn(t,o)))return!1;let l=s?void 0:!0;if(!n.length&&r&&i)return l&&Mo(r.element,i.element);for(let o of n){let u=Br(e[o],t[o]);if(u===!1)return!1;l&&=u}return l}var Mo=(e,t)=>e===
t?!0:Ft(e)||Ft(t)||typeof e=="object"&&typeof t=="object"?void 0:!1,Fe=e=>Array.isArray(e)&&!(0,a.Jb)(e)?e:e===a.Eb?(0,a.pb)():(0,a.ob)(),Kt=e=>({kind:"list",element:e});function Oo(...e){let t=e.map(
a.Hb),r=(e.length?e:(0,a.ob)()).flatMap(s=>(0,a.Tb)(Fe(s)));if(t.includes(void 0))return r;if(t.some(s=>s?.kind==="sequence"))return(0,a.Gb)(r,a.Fb);let i=oe(t);return i?U(r,i):r}function So(e){let t=[],
r=i=>{if(i===a.Eb&&(0,a.pb)(),!Array.isArray(i))t.push(i);else if((0,a.Hb)(i)?.element==="string")for(let s of(0,a.Tb)(i))t.push(s);else(0,a.Tb)(i).forEach(r)};return r(Array.isArray(e)?e:(0,a.ob)()),
t}function Ao(e){let t=Pe("list",e);return(0,a.Gb)([...new Map(t.map(r=>[(0,a.Xb)(r),r])).values()],(0,a.Hb)(t))}function jo(e,t){let r=Pe("list",e),i=(0,a.zb)(t)<0?(0,a.ob)():(0,a.zb)(t)||r.length,s=(0,a.Hb)(
r),n=[];for(let l=0;l<r.length;l+=i)n.push((0,a.Gb)(r.slice(l,l+i),s));return(0,a.Gb)(n,Kt(s??"any"))}function To(e,t,r){let i=Pe("list",e),s=[Pe("list",t),Pe("list",r)],n=oe(s.map(le))??(0,a.ob)(),[l=[],
o]=s.map(f=>(0,a.Tb)(U(f,n)).map(a.Xb));i.length!==l.length&&(0,a.ob)();let u=new Set(o);return(0,a.Gb)(i.filter((f,c)=>u.has(l[c])),(0,a.Hb)(i))}function Io(...e){let t=oe(e.map(le))??(0,a.ob)(),r=e.
find(i=>i!==null&&i!=="");return r===void 0?(0,a.ob)():U(r,t)}function js(e,t){let r=(0,a.Tb)(e).map(i=>i===a.Eb?i:i!==null&&(0,a.Ab)(i));return r.includes(t)?t:r.includes(a.Eb)?a.Eb:!t}var No={length:e=>typeof e==
"string"?(0,a.Db)(e).length:Array.isArray(e)?e.length:(0,a.Ub)(e).length,element(e,t){(0,a.zb)(t)<0&&(0,a.Hb)(e)?.kind!=="list"&&(0,a.pb)();let r=Fe(e);return r.length?r.at((0,a.zb)(t)%r.length):(0,a.ob)()},
slice(e,t,r){let[i,s]=[(0,a.zb)(t),(0,a.zb)(r)];return(i<0||i>s||s>Fe(e).length)&&(0,a.ob)(),(0,a.ub)(s-i),(0,a.Gb)(Fe(e).slice(i,s),(0,a.Hb)(e))},reverse(e){let t=(0,a.Hb)(e);return(0,a.Gb)((0,a.Tb)(
e).toReversed(),t?.kind==="set"?Kt(t.element):t)},one:e=>(0,a.Tb)(e).length>1?(0,a.ob)():(0,a.Tb)(e)[0]??null,sort:e=>(0,a.Ib)((0,a.Cb)((0,a.Tb)(e).map(a.xb))),compact:e=>(0,a.Ib)((0,a.Tb)(e).map(t=>(0,a.xb)(
t??"")).filter(Boolean)),contains(e,t){let r=(0,a.Tb)(e).map(i=>Br(i,t??(0,a.pb)()));return r.includes(!0)||r.includes(void 0)&&a.Eb},index(e,t){let r=Fe(e).findIndex(i=>Dr(i,t??(0,a.ob)()));return r<
0?(0,a.ob)():r},coalescelist(...e){for(let t of e)t!==null&&t!==a.Eb&&Fe(t);return e.find(t=>t!==null&&Fe(t).length)??(0,a.ob)()},alltrue:e=>js(e,!1),anytrue:e=>js(e,!0),tolist:e=>U(e,Kt("any")),list:(...e)=>U(
e,Kt("any")),concat:Oo,flatten:So,distinct:Ao,chunklist:jo,matchkeys:To,coalesce:Io},Ts={kind:"map",element:"any"};function _o(e,t,r){if(e===a.Eb||t===a.Eb)return a.Eb;if(!(0,a.Kb)(e))return(0,a.ob)();
let i=r===void 0?void 0:U(r,(0,a.Hb)(e)?.element??"any");return i===void 0||(0,a.Mb)(e)||Object.hasOwn(e,(0,a.xb)(t))?(0,a.Wb)(e,t):i}function Eo(...e){let t=e.filter(l=>l!==null),r=t.findLastIndex(l=>(0,a.Kb)(
l)&&(0,a.Mb)(l)),i={};for(let l of t.slice(r+1))for(let o of(0,a.Ub)(l))(0,a.Qb)(i,o,(0,a.Wb)(l,o));if(r>=0)return(0,a.Lb)(i,l=>Co(t.slice(0,r+1),l));let[s,...n]=t.map(a.Hb);return(0,a.Gb)(i,n.every(l=>l&&
l.element===s?.element)?s:void 0)}function Co(e,t){let r=e.at(-1);return!Object.hasOwn(r,t)&&e.some(i=>(0,a.Kb)(i)&&Object.hasOwn(i,t))?a.Eb:(0,a.Wb)(r,t)}function Is(e,t){let[r,i]=[(0,a.Tb)(e),(0,a.Tb)(
t)];((0,a.Jb)(t)||r.length!==i.length)&&(0,a.ob)();let s=(0,a.Hb)(t),n=Object.fromEntries(r.map((l,o)=>[(0,a.xb)(l),i[o]]));return(0,a.Gb)(n,s?.kind==="list"?{kind:"map",element:s.element}:void 0)}function Po(e){
let t=new Map;for(let r of(0,a.Ub)(e))for(let i of(0,a.Tb)((0,a.Wb)(e,r)))(0,a.x)(t,(0,a.xb)(i),r);return U(Object.fromEntries(t),{kind:"map",element:{kind:"list",element:"string"}})}var zo={keys:e=>(0,a.Hb)(
e)?(0,a.Ib)((0,a.Ub)(e)):(0,a.Ub)(e),values(e){let t=(0,a.Hb)(e),r=(0,a.Ub)(e).map(i=>(0,a.Wb)(e,i));return(0,a.Gb)(r,t&&{kind:"list",element:t.element})},tomap:e=>U(e,Ts),map:(...e)=>U(Is(e.filter((t,r)=>r%
2===0),e.filter((t,r)=>r%2===1)),Ts),sensitive:e=>e,nonsensitive:e=>e,lookup:_o,merge:Eo,zipmap:Is,transpose:Po},Rt=e=>(0,a.la)((0,a.xb)(e))??((0,a.xb)(e).includes(":")&&(0,a.xb)(e).includes(".")?(0,a.pb)():
(0,a.ob)());function Fo(e,t,r){let i=Rt(e);return((0,a.zb)(t)<0||(0,a.zb)(r)<0)&&(0,a.pb)(),(0,a.na)((0,a.qa)(i,i.prefix+(0,a.zb)(t),BigInt((0,a.zb)(r)))??(0,a.ob)())}function Wo(e,...t){let r=Rt(e),i=r.
start,s=t.map(a.zb).map(n=>{let l=r.prefix+n;(n<1||n>32||l>r.width)&&(0,a.ob)();let o=1n<<BigInt(r.width-l),u=(0,a.qa)(r,l,(i-r.start+o-1n)/o)??(0,a.ob)();return i=u.end,(0,a.na)(u)});return(0,a.Ib)(s)}
function Lo(e,t){let{width:r,start:i,end:s}=Rt(e),n=((0,a.zb)(t)<0?s:i)+BigInt((0,a.zb)(t));return n>=i&&n<s?(0,a.ma)(r,n):(0,a.ob)()}function Ko(e){let t=Rt(e);return t.width===32?(0,a.ma)(32,2n**32n-
(0,a.oa)(t)):(0,a.ob)()}var Ro={cidrsubnet:Fo,cidrsubnets:Wo,cidrhost:Lo,cidrnetmask:Ko},Do=1024,Dt=e=>e.length?e.map(a.yb):(0,a.ob)();function Bo(...e){let[t=0,r=0,i]=e.length===1?[0,(0,a.yb)(e[0])]:
Dt(e),s=i??(r<t?-1:1);(s===0||(r-t)*s<0)&&(0,a.ob)(),(!Number.isInteger(s*64)||!Number.isInteger(t*64))&&(0,a.pb)();let n=Math.ceil((r-t)/s),l=Array.from({length:n<=Do?n:(0,a.ob)()},(o,u)=>t+u*s);return(0,a.Gb)(
l,{kind:"list",element:"number"})}function Uo(e,t){let r=(0,a.zb)(t);return typeof e!="string"||r<2||r>62?(0,a.ob)():r>36?(0,a.pb)():/^[+-]?[\da-z]+$/i.test(e)&&![...e].some(i=>Number.parseInt(i,36)>=
r)?(0,a.Bb)(Number.parseInt(e,r)):(0,a.ob)()}var qo=(e,t)=>(0,a.Bb)(Math.log((0,a.yb)(e))/Math.log((0,a.yb)(t))),Vo={tonumber:e=>U(e,"number"),tobool:e=>U(e,"bool"),min:(...e)=>Dt(e).reduce((t,r)=>Math.
min(t,r)),max:(...e)=>Dt(e).reduce((t,r)=>Math.max(t,r)),sum:e=>Dt((0,a.Tb)(e)).reduce((t,r)=>ze(t+r)),abs:e=>Math.abs((0,a.yb)(e)),floor:e=>(0,a.Bb)(Math.floor((0,a.yb)(e))),ceil:e=>(0,a.Bb)(Math.ceil(
(0,a.yb)(e))),signum:e=>Math.sign((0,a.zb)(e)),pow:(e,t)=>ze((0,a.yb)(e)**(0,a.yb)(t)),log:qo,parseint:Uo,range:Bo};function Ur(e,t){let r=e.map(l=>Pe("set",l)),i=oe(r.map(le))??(0,a.ob)(),[s=(0,a.ob)(),
...n]=r.map(l=>(0,a.Tb)(U(l,i)));return(0,a.Yb)(t(s,n),(0,a.Hb)(s)?.element)}function Ns(e){let t=new Set(e.map(a.Xb));return r=>t.has((0,a.Xb)(r))}function Go(...e){e.length<2&&(0,a.ob)();let t=e.map(
s=>Pe("list",s));(0,a.ub)(t.reduce((s,n)=>s*n.length,t.length));let r=t.some(s=>!s.length)?[]:t.reduce((s,n)=>s.flatMap(l=>n.map(o=>[...l,o])),[[]]),i={kind:"tuple",items:t.map(s=>(0,a.Hb)(s)?.element??
"any")};return e.some(a.Jb)?(0,a.Yb)(r,i):(0,a.Gb)(r,{kind:"list",element:i})}var Jo={toset:e=>U(e,{kind:"set",element:"any"}),setunion:(...e)=>Ur(e,(t,r)=>[t,...r].flat(1)),setintersection:(...e)=>Ur(
e,(t,r)=>r.reduce((i,s)=>i.filter(Ns(s)),t)),setsubtract:(e,t)=>Ur([e,t],(r,[i=[]])=>{let s=Ns(i);return r.filter(n=>!s(n))}),setproduct:Go},_s=(0,a.d)(ns(),1);function Ho(e){return/^(|~|null|Null|NULL)$/.
test(e)?null:/^(y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(e)?!0:/^(n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(e)?!1:/^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(e)?Math.abs(Number(e))>
Number.MAX_SAFE_INTEGER?a.Eb:Number(e)+0:/^(\d{4}-\d\d?-\d\d?([Tt ]\d.*)?|[-+]?(0[xob][\da-f_]+|\d[\d_]*(\.[\d_]*)?|\.inf|\.nan))$/i.test(e)?a.Eb:e}function Yo({value:e,type:t,tag:r}){return r?r==="ta\
g:yaml.org,2002:str"?String(e):(0,a.pb)():t==="PLAIN"?Ho(String(e??"")):String(e)}function Zo(e){let{isAlias:t,isMap:r,isScalar:i,isSeq:s}=(0,_s.yaml)(),n=new Map,l=u=>{if(t(u))return n.has(u.source)?
n.get(u.source):(0,a.ob)();if(!i(u)&&!s(u)&&!r(u))return u===null?null:(0,a.pb)();!i(u)&&u.tag&&(0,a.pb)();let f=i(u)?Yo(u):s(u)?u.items.map(l):o(u.items);return u.anchor&&n.set(u.anchor,f),f},o=u=>{let f={};
for(let c of u){let d=(0,a.xb)(l(c.key)),p=l(c.value);if(d!=="<<")(0,a.Qb)(f,d,p);else for(let h of(0,a.Ub)((0,a.Kb)(p)?p:(0,a.pb)()))(0,a.Qb)(f,h,(0,a.Wb)(p,h))}return f};return l(e.contents)}var Xo=Wt(
e=>{(0,a.ub)(e.length);let t=(0,_s.yaml)().parseAllDocuments(e,{schema:"failsafe",uniqueKeys:!1,logLevel:"silent"}),[r]=t;return!r||r.errors.length?a.Eb:t.length>1?(0,a.ob)():Zo(r)}),Es=80;function Bt(e){
if(typeof e=="string"&&(0,a.wb)(e.length),typeof e=="string")return/^[ -~]*$/.test(e)?[JSON.stringify(e)]:(0,a.pb)();if(typeof e!="object"||e===null)return[e===null?"null":(0,a.xb)(e)];let t=(i,s)=>((0,a.ub)(
i.length),i.map((n,l)=>(l?"  ":s)+n));if(Array.isArray(e))return e.length?(0,a.Tb)(e).flatMap(i=>t(Bt(i),"- ")):["[]"];let r=(0,a.Ub)(e).flatMap(i=>{let s=(0,a.Wb)(e,i),n=i.length>Es?(0,a.pb)():Bt(i)[0],
l=Bt(s);return typeof s!="object"||s===null||!Object.keys(s).length?[`${n}: ${l[0]}`]:[`${n}:`,...Array.isArray(s)?l:t(l,"  ")]});return r.length?r:["{}"]}function Qo(e){let t=Bt(e);if(t.some(i=>i.includes(
" ",Es)))return a.Eb;let r=e===null||typeof e=="number"||typeof e=="boolean";return`${t.join(`
`)}
${r?`...
`:""}`}var eu={yamldecode:e=>Xo((0,a.xb)(e)),yamlencode:Qo},Cs=new Map([No,zo,Jo,Vo,io,$o,oo,Ql,eu,Ro,mo].flatMap(Object.entries)),Ps=new Map(Object.entries(ho)),tu=new Set(["lookup","coalesce","coale\
scelist"]),Pm=[...Cs.keys(),...Ps.keys()];function ru(e,t,r){let i=e.startsWith("core::")?e.slice(6):e;if(t.includes(a.Eb)&&!tu.has(i))return a.Eb;for(let l of t)typeof l=="string"&&(0,a.wb)(l.length);
let s=Cs.get(i);if(s)return s(...t);let n=Ps.get(i);return n&&r?n(r,...t):a.Eb}var iu=new Set(["split","substr","regex","regexall","startswith","endswith","strcontains"]);function su(e,{name:t,args:r}){
let i=e.isGuarded;e.isGuarded=!0;try{for(let s of r){let n=e.doubts;try{let l=e.value(s);return l===a.Eb||e.doubts>n&&!(0,a.Rb)(l)?e.doubt():t==="try"?l:!0}catch(l){if(!(l instanceof a.lb))throw l}}return t===
"try"?(0,a.ob)():!1}finally{e.isGuarded=i}}function nu(e,{name:t,args:r,expands:i}){let s=r.map(l=>e.value(l)),n=i?[...s.slice(0,-1),...(0,a.Tb)(s.at(-1))]:s;if(t==="templatestring")return zs(e,(0,a.xb)(
n[0]),n[1]);if(t==="templatefile")return zs(e,Os(e.environment.files,n[0]),n[1]);if(t==="length"?gs(n[0]):iu.has(t)&&n.some(zt))return e.doubt();try{let l=ru(t,n,e.environment.files);return l===a.Eb?e.
doubt():l}catch(l){if(l instanceof a.lb&&n.some(zt))return e.doubt();throw l}}function zs(e,t,r){(0,a.ub)(t.length);let i=ps(t);if("errorAt"in i)return(0,a.ob)();let s=new Map((0,a.Ub)(r).map(o=>[o,(0,a.Wb)(
r,o)])),n=e.within({resolve:a.pb,files:e.environment.files,bound:s});n.isGuarded=!0;let l=n.value(i);return n.doubts&&!(0,a.Rb)(l)?e.doubt():l}var me=(e,t)=>t.split(" ").map(r=>[r,e]),au=new Map([...me(
"string","tostring format join lower upper title replace substr trim trimspace trimprefix trimsuffix"),...me("string","chomp jsonencode yamlencode base64encode base64decode file basename dirname md5 s\
ha1 sha256"),...me("string","cidrsubnet cidrhost cidrnetmask uuid timestamp"),...me("number","tonumber length index min max sum abs floor ceil pow log parseint signum"),...me("bool","tobool can contai\
ns alltrue anytrue startswith endswith strcontains fileexists"),...me({kind:"list",element:"string"},"sort compact split formatlist cidrsubnets"),...me({kind:"list",element:"number"},"range"),...me({kind:"\
list",element:"any"},"tolist distinct chunklist matchkeys"),...me({kind:"set",element:"any"},"toset setunion setsubtract setintersection"),...me({kind:"set",element:"string"},"fileset"),...me({kind:"m\
ap",element:"any"},"tomap")]);function qr(e,t){(0,a.ub)(1);let r=S(e),i=s=>qr(s,t);switch(r.kind){case"literal":return le(r.value);case"template":return r.content.length===1?"any":"string";case"operat\
ion":return/^[-+*/%]$/.test(r.operator)?"number":"bool";case"tuple":return{kind:"tuple",items:r.items.map(i)};case"object":return r.items.some(({key:s})=>T(s)===void 0)?"any":{kind:"object",attributes:new Map(
r.items.map(({key:s,value:n})=>[String(T(s)),i(n)]))};case"conditional":return oe([i(r.yes),i(r.no)])??"any";case"call":{let s=au.get(r.name)??"any",[n]=/^to(list|set|map)$/.test(r.name)?r.args:[],l=n&&
typeof s=="object"&&"element"in s&&oe([s,i(n)]);return l&&typeof l=="object"&&"element"in l?{...l,kind:s.kind}:s}case"variable":return le(t.bound(r.name)??null);case"attribute":{let s=r.of.kind==="var\
iable"?t.bound(r.of.name):void 0;if(s!==void 0)return(0,a.Kb)(s)&&!(0,a.Pb)(s)&&Object.hasOwn(s,r.name)?le(s[r.name]):"any";let n=A(r);return n?t.named(n):Fs(i(r.of),r.name)}case"index":return Fs(i(r.
of),T(r.key));default:return"any"}}function Fs(e,t){return typeof e=="string"?"any":e.kind==="tuple"?e.items[Number(t)]??"any":e.kind==="object"?t!==void 0&&e.attributes.get(String(t))||"any":e.element}
function lu(e,t){let r=e.value(t.condition);if(r===a.Eb)return e.doubt();let[i,s]=(0,a.Ab)(r)?[t.yes,t.no]:[t.no,t.yes],n=e.value(i);if(typeof n=="string"||n===null||n===a.Eb||(0,a.Pb)(n))return n;let l=qr(
s,{named:u=>e.environment.typeOf?.(u)??"any",bound:u=>e.variable(u)});if(l==="any")return s.kind==="literal"?n:ou(n);let o=oe([le(n),l]);return o?U(n,o,()=>{}):e.isGuarded?e.doubt():n}function ou(e){return(0,a.Hb)(
e)?e:Array.isArray(e)?(0,a.Gb)([...(0,a.Tb)(e)],a.Fb):(0,a.Kb)(e)&&!Object.keys(e).length?(0,a.Gb)({},{kind:"map",element:"any",isUnsure:!0}):e}function uu(e,{operator:t,operands:r}){let[i,s]=r,n=e.value(
i);if(!s||t!=="&&"&&t!=="||"){let u=s&&e.value(s);return n===a.Eb||u===a.Eb?e.doubt():xo(t,n,u)}let l=t==="||",o=u=>u!==a.Eb&&(0,a.Ab)(u)===l;if(o(n)&&!e.isGuarded)return l;try{let u=e.value(s);return o(
u)||o(n)?l:n===a.Eb||u===a.Eb?e.doubt():!l}catch(u){if(u instanceof a.lb&&(n===a.Eb||o(n)))return e.doubt();throw u}}var Ws=(0,a.F)(e=>{if(e.kind==="tuple"){let r=e.items.map(Ut);return r.includes(void 0)?
void 0:r}if(e.kind!=="object")return;let t={};for(let r of e.items){let i=Ut(r.key),s=Ut(r.value);if(typeof i!="string"||s===void 0)return;(0,a.Qb)(t,i,s)}return t});function Ut(e){if(e.kind==="litera\
l")return typeof e.value=="number"&&e.value>Number.MAX_SAFE_INTEGER?void 0:e.value;if(e.kind!=="operation")return Ws(e);let[t,r]=e.operands,i=e.operator==="-"&&t&&!r?Ut(t):void 0;return typeof i=="num\
ber"?0-i:void 0}function fu(e,t){let r="",i=!0,s=n=>{if(typeof n=="object"&&n.kind==="if-directive")return((0,a.Ab)(e.value(n.condition))?n.yes:n.no).every(s);if(typeof n=="object"&&n.kind==="for-dire\
ctive")return e.each(n,e.value(n.collection),()=>n.body.every(s));let l=typeof n=="string"?n:e.value(n);l===a.Eb&&(i=!1);let o=l===a.Eb?"":(0,a.xb)(l);return(0,a.wb)(o.length),r+=o,!0};return t.every(
s),i?r:e.doubt()}function cu(e,t){let r=e.value(t.of);if(r===a.Eb||gs(r))return e.doubt();let i=[],s=Array.isArray(r)?r:r===null?[]:[r];e.each({valueName:"*"},s,()=>i.push(e.value(t.each))>0);let n=(0,a.Hb)(
s);if(!n||n.kind==="sequence")return(0,a.Gb)(i,n);let l=t.each.kind==="element"?n.element:oe(i.map(le))??"any";return(0,a.Gb)(i,{kind:"list",element:l})}function du(e,t){let r=e.value(t.collection);if(r===
a.Eb)return e.doubt();let i=[],s={};return e.each(t,r,()=>{let n=t.condition?e.value(t.condition):!0;if(n===a.Eb)return!1;if(!(0,a.Ab)(n))return!0;if(!t.key)return i.push(e.value(t.value))>0;let l=e.value(
t.key);if(l===a.Eb)return!1;let o=(0,a.xb)(l),u=e.value(t.value);return Object.hasOwn(s,o)?t.groups?s[o].push(u):(0,a.ob)():(0,a.Qb)(s,o,t.groups?[u]:u),!0})?t.key?s:i:e.doubt()}var pu=100,hu=64,Ls=new WeakMap,
mu=e=>Ks(e,0)>a.qb;function Ks(e,t){if(typeof e=="string")return 1+(0,a.vb)(e.length);if(typeof e!="object"||e===null)return 1;if(t>pu)return Number.POSITIVE_INFINITY;let r=Ls.get(e);if(r!==void 0)return r;
if((0,a.Pb)(e))return 1;let i=1;for(let s of Array.isArray(e)?e:Object.values(e))if(i+=Ks(s,t+1),i>a.qb)return i;return i>hu&&Ls.set(e,i),i}var gu={resolve:()=>a.Eb,bound:new Map},vu=100,yu=(0,a.F)(e=>(0,a.z)(
_(e).flatMap(t=>t.kind==="variable"?t.name:t.kind==="element"?"*":[]))),Rs=new WeakSet;function qt(e,t=gu){if(Rs.has(e))return a.Eb;let r=(0,a.sb)();try{let i=new ku(t).isolated(e);return mu(i)?a.Eb:i}catch(i){
if(i instanceof a.nb||i instanceof RangeError)return a.Eb;throw i}finally{let i=(0,a.tb)(r);i>a.qb&&Rs.add(e),t.spent?.(i)}}var ku=class il{constructor(t){this.environment=t}environment;frame;isGuarded=!1;doubts=0;within(t){
return new il(t)}isolated(t){if(this.isGuarded)return this.value(t);try{return this.value(t)}catch(r){if(!(r instanceof a.lb))throw r;return this.environment.failed?.(t),a.Eb}}value(t){let{overrides:r,
shared:i}=this.environment;if(r?.has(t))return r.get(t);if((0,a.ub)(1),(t.kind==="tuple"||t.kind==="object")&&!r){let{intercept:o,leavesAlone:u}=this.environment,f=o&&!u?void 0:Ws(t);if(f!==void 0&&(!o||
u?.(t)))return f}if(!(t.kind==="call"||t.kind==="for"||t.kind==="splat")||!i||r||this.isGuarded)return this.intercepted(t);let s=i.get(t);if(s!==void 0&&this.isUnbound(t))return s;let n=(0,a.rb)(),l=this.
intercepted(t);return n-(0,a.rb)()>vu&&this.isUnbound(t)&&i.set(t,l),l}isUnbound(t){return yu(t).every(r=>this.variable(r)===void 0)}intercepted(t){let{intercept:r}=this.environment,i;try{i=this.asWritten(
t)}catch(n){if(!(n instanceof a.mb))throw n;i=this.doubt()}let{kind:s}=t;return r&&(s==="literal"||s==="call"||s==="tuple"||s==="object")?r(t,i):i}doubt(){return this.doubts++,a.Eb}asWritten(t){switch(t.
kind){case"literal":return typeof t.value=="number"&&t.value>Number.MAX_SAFE_INTEGER?a.Eb:t.value;case"parentheses":return this.value(t.inner);case"variable":case"element":{let r=this.variable(t.kind===
"variable"?t.name:"*");return r===void 0?this.doubt():r}case"template":{let[r]=t.content;return t.content.length===1&&typeof r=="object"&&"start"in r?this.value(r):fu(this,t.content)}case"attribute":{
let r=this.freeName(t);return r?this.environment.resolve(r):this.step(this.value(t.of),t.name)}case"index":return this.step(this.value(t.of),this.value(t.key));case"splat":return cu(this,t);case"tuple":
return t.items.map(r=>this.isolated(r));case"object":return this.object(t);case"conditional":return lu(this,t);case"operation":return uu(this,t);case"for":return du(this,t);case"call":return t.name===
"try"||t.name==="can"?su(this,t):nu(this,t)}}variable(t){for(let r=this.frame;r;r=r.outer)if(r.name===t)return r.value;return this.environment.bound.get(t)}freeName(t){let r=t.of.kind==="attribute"?t.
of.of:t.of;return r.kind==="variable"&&this.variable(r.name)===void 0?A(t):void 0}step(t,r){return t===a.Eb||r===a.Eb||zt(t)?this.doubt():(0,a.Wb)(t,r)}each(t,r,i){zt(r)&&(0,a.pb)();let s=Array.isArray(
r)?void 0:(0,a.Ub)(r),n=s??(0,a.Tb)(r),l=s!==void 0||(0,a.Jb)(r),o=this.frame,u={name:t.keyName,value:null,outer:o},f={name:t.valueName,value:null,outer:u};this.frame=f;try{return n.every((c,d)=>(u.value=
l?c:d,f.value=s?(0,a.Wb)(r,c):c,i()))}finally{this.frame=o}}object(t){let r={},i=!0;for(let s of t.items){let n=this.value(s.key),l=this.isolated(s.value);n===a.Eb?i=!1:(0,a.Qb)(r,(0,a.xb)(n),l)}return i?
r:this.doubt()}},bu=/^([\w+-]{2,}:|[\w.-]+@|\w[\w-]*(\.[\w-]+)+\/)/,wu=8;function Ds(e,t){let r=new kr(e,t,(0,ee.join)(t,a.mc));for(let i of[r,...[...r.includes().values()].reverse()]){if(!i?.body)return"\
unknown";let s=i.body.blocks.find(({type:u})=>u==="terraform"),n=s&&O(s,"source");if(!n)continue;let l=i.valueOf(n.expr);if(typeof l!="string")return"unknown";let o=bu.test(l)?void 0:e.locate((0,ee.resolve)(
t,l.replace(/\?.*/s,"")));return o?{dir:o}:"none"}return"none"}var kr=class sl{constructor(t,r,i,s=0){this.workTree=t,this.unit=r,this.path=i,this.depth=s;let n=s<wu?t.read(i)?.text:void 0,l=n===void 0?
void 0:cs(n);this.body=l&&!("errorAt"in l)?l:void 0}workTree;unit;path;depth;body;values=new Map;included;includes(){if(this.included)return this.included;this.included=new Map;for(let t of this.body?.
blocks.filter(({type:r})=>r==="include")??[]){let r=O(t,"path"),i=r&&this.valueOf(r.expr);this.included.set(t.labels[0]??"",this.open(i,this.unit))}return this.included}valueOf(t){let r={bound:new Map,
resolve:i=>this.resolve(i),files:as(this.workTree,this.unit),intercept:(i,s)=>i.kind==="call"&&s===a.Eb?this.call(i.name,i.args[0]&&this.valueOf(i.args[0])):s};return qt(t,r)}open(t,r){if(typeof t!="s\
tring")return;let i=(0,ee.resolve)(this.unit,t);return new sl(this.workTree,r??(0,ee.dirname)(i),i,this.depth+1)}get localsWritten(){let t=this.body?.blocks.filter(({type:r})=>r==="locals")??[];return new Map(
t.flatMap(({attributes:r})=>r).map(({name:r,expr:i})=>[r,i]))}get exposed(){let t=[...this.localsWritten.keys()];return{locals:Object.fromEntries(t.map(r=>[r,this.resolve(`local.${r}`)]))}}resolve(t){
return(0,a.y)(this.values,t,()=>{this.values.set(t,a.Eb);let[r,i=""]=t.split(".");if(r==="include")return this.includes().get(i)?.exposed??a.Eb;let s=r==="local"&&this.localsWritten.get(i);return s?this.
valueOf(s):a.Eb})}call(t,r){let{unit:i,workTree:s}=this,n=(u,f)=>(0,ee.relative)(u,f).split(ee.sep).join("/")||".",l=()=>this.parentDir(r),o=u=>{let f=l();return f===void 0?a.Eb:u(f)};switch(t){case"g\
et_terragrunt_dir":return i;case"get_repo_root":return s.top;case"get_path_to_repo_root":return n(i,s.top);case"get_path_from_repo_root":return n(s.top,i);case"get_parent_terragrunt_dir":return o(u=>u);case"\
path_relative_to_include":return o(u=>n(u,i));case"path_relative_from_include":return o(u=>n(i,u));case"find_in_parent_folders":return r===void 0||typeof r=="string"?this.findAbove(i,r):a.Eb;case"read\
_terragrunt_config":return this.open(r)?.exposed??a.Eb;default:return a.Eb}}parentDir(t){if((0,ee.dirname)(this.path)!==this.unit)return(0,ee.dirname)(this.path);let r=this.includes();if(!r.size)return this.
unit;let i=r.size===1?[...r.values()][0]:r.get(typeof t=="string"?t:"");return i&&(0,ee.dirname)(i.path)}findAbove(t,r=a.mc){let i=(0,ee.dirname)(t);return i===t||!this.workTree.locate(i)?a.Eb:this.workTree.
locate((0,ee.join)(i,r))?(0,ee.join)(i,r):this.findAbove(i,r)}},Ki={};(0,a.c)(Ki,{menderFor:()=>xr,withFix:()=>Im});var $u=/\bsource"?\s*[=:]\s*"(\.\.?[/\\][^"]*)"/g,xu=class{constructor(e){this.tree=
e}tree;mentions;linked=new Set;rootsAbove(e){let t=new Set([e]),r=new Set;for(let i of t)for(let s of(this.index().get(i.dir)??[]).map(n=>this.tree.moduleAt(n)))s===i||!s.opaque.length&&!this.tree.reachedFrom(
s).has(i)||(t.add(s),r.add(i));return[...t].filter(i=>i!==e&&!r.has(i))}isLinked(e){return this.index(),this.linked.has(e)}index(){if(this.mentions)return this.mentions;let{workTree:e}=this.tree;this.
mentions=new Map;for(let t of e.moduleDirs())for(let r of e.list(t).filter(i=>/\.(tf|tofu)(\.json)?$/.test(i))){let i=e.locate((0,xt.join)(t,r));i&&i!==(0,xt.join)(t,r)&&this.linked.add(i);for(let[,s=""]of e.
read((0,xt.join)(t,r))?.text.matchAll($u)??[]){let n=e.locate((0,xt.join)(t,s.replace(/\\+/g,"/")));n&&(0,a.x)(this.mentions,n,t)}}return this.mentions}},Mu=(0,a.F)(({text:e})=>{let t=[0];for(let r=e.
indexOf(`
`);r>=0;r=e.indexOf(`
`,r+1))t.push(r+1);return t});function Bs(e,t){let r=Mu(e),[i,s]=[1,r.length];for(;i<s;){let n=i+s>>1;r[n]<=t?i=n+1:s=n}return i}var Ou=new Map(Object.entries({resource:2,data:2,module:1,variable:1,output:1,
locals:0})),Su="?";function Au(e){try{let t=JSON.parse(e),r=Vt(t).flatMap(([i,s])=>Us(e,i,[],s,e.indexOf(`"${i}"`)));return{attributes:[],blocks:r}}catch(t){if(!(t instanceof SyntaxError||t instanceof
RangeError))throw t;return{errorAt:Number(/at position (\d+)/.exec(t.message)?.[1]??0)}}}var Vt=e=>Array.isArray(e)?e.flatMap(Vt):Object.entries((0,a.sa)(e)?e:{}).filter(([t])=>t!=="//");function Us(e,t,r,i,s){
let n=Ou.get(t);if(n===void 0)return[];if(r.length<n){let u=s;return Vt(i).flatMap(([f,c])=>(u=Math.max(u+1,e.indexOf(JSON.stringify(f),u+1)),Us(e,t,[...r,f],c,u)))}let l={start:s,end:s},o=Vt(i).map(([
u,f])=>{let c=t==="variable"&&u==="type"&&typeof f=="string"?qs(ds(f),l):Vs(f,t!=="variable",l);return{...l,name:u,expr:c}});return[{...l,type:t,labels:r,attributes:o,blocks:[]}]}var qs=(e,t)=>"errorA\
t"in e?{kind:"variable",name:Su,...t}:e;function Vs(e,t,r){if(typeof e=="string"&&t&&/[$%]\{/.test(e))return qs(ps(e),r);if(typeof e!="object"||e===null)return{kind:"literal",value:e,...r};let i=n=>Vs(
n,t,r),s=Array.isArray(e)?{kind:"tuple",items:e.map(i),...r}:{kind:"object",items:Object.entries(e).map(([n,l])=>({key:i(n),value:i(l)})),...r};for(let n of Me(s))n.parent=s;return s}var Gs=new Map(Object.
entries({resource:"",data:"data.",module:"module.",variable:"var.",output:"output."})),ju=/^(\xff\xfe|\xfe\xff)/,fe=({block:e,module:t})=>t.effective.blocks.get(e)??e;function Tu(e,t,r,i){let s={sites:new Map,
locals:new Map,outputs:[],blocks:new Map,replaced:new Map,isUncertain:!1},n={dir:e,isDownloaded:t,files:[],sites:new Map,locals:new Map,opaque:[],effective:s},l=[];for(let{path:o,name:u,content:f}of r){
let c=o.endsWith(".json"),d=/[/\\_]override\.(tf|tofu)(\.json)?$/.test(o),p=f&&(c?Au(f.text):i.parse(f.text,o)),h=(m,v)=>{n.opaque.push({name:u,text:f?.text??"",why:m,isBroken:v}),s.isUncertain||=v&&d};
if(!f||!p)h("is not a readable file inside the work tree",!0);else if("errorAt"in p&&ju.test(f.text))h("is saved as UTF-16, and Terraform reads only UTF-8",!0);else if("errorAt"in p)h(`does not parse \
(line ${Bs(f,p.errorAt)})`,!0);else{let m={...f,...p,path:o,name:u};(c||d)&&h(c?"is written in JSON":"is an override file",!1),d?l.push(m):Iu(n,m,!c)}}for(let o of l.flatMap(({blocks:u})=>u))Nu(s,o);return n}
var Js=({type:e,labels:t})=>Gs.has(e)?Gs.get(e)+t.join("."):void 0;function Iu(e,t,r){let{effective:i}=e;r&&e.files.push(t);for(let s of t.blocks){for(let o of s.type==="locals"?s.attributes:[]){let u=`\
local.${o.name}`;i.locals.set(u,o.expr),r&&e.locals.set(u,{attribute:o,file:t})}let n=Js(s);if(n===void 0)continue;i.sites.has(n)?e.opaque.push({name:t.name,text:t.text,why:`declares ${n} a second tim\
e`,isBroken:!1}):s.type==="output"&&i.outputs.push(s.labels[0]??"");let l={name:n,block:s,file:t,module:e};i.sites.set(n,l),r&&e.sites.set(n,l)}}var Vr=({type:e,labels:t})=>e==="dynamic"?t[0]??"":e;function Nu({
sites:e,locals:t,blocks:r,replaced:i},s){for(let{name:f,expr:c}of s.type==="locals"?s.attributes:[]){let d=t.get(`local.${f}`);d&&i.set(d,c)}let n=e.get(Js(s)??"")?.block;if(!n)return;let l=new Map(s.
attributes.map(({name:f,expr:c})=>[f,c])),o=new Set([...l.keys(),...s.blocks.map(Vr)]);for(let{name:f,expr:c}of n.attributes)o.has(f)&&i.set(c,l.get(f));for(let f of n.blocks.filter(c=>o.has(Vr(c))))for(let{
expr:c}of Q(f))i.set(c,void 0);let u=r.get(n)??n;r.set(n,{...u,attributes:[...u.attributes.filter(({name:f})=>!o.has(f)),...s.attributes],blocks:[...u.blocks.filter(f=>!o.has(Vr(f))),...s.blocks]})}var Hs="\
modules/modules.json",_u=7,Gt=e=>(0,Ne.resolve)(e,process.env.TF_DATA_DIR||".terraform");function Eu(e,t,r){let i=f=>e.locate((0,Ne.join)(Gt(f),Hs))!==void 0,s=(f,c)=>i(f)?[f]:(c?e.folders(f).filter(d=>!Y.a.
has(d)):[]).flatMap(d=>s((0,Ne.join)(f,d),c-1)),[n,l]=s((0,Ne.join)(r,".terragrunt-cache"),_u),o=n&&!l?n:t,u=new Map;for(let f of(0,a.wa)((0,a.ta)(Cu(e,(0,Ne.join)(Gt(o),Hs)),"Modules"))){let[c,d]=[(0,a.va)(
(0,a.ta)(f,"Key")),(0,a.va)((0,a.ta)(f,"Dir"))],p=c&&d&&e.locate((0,Ne.resolve)(o,d));c&&p&&u.set(c,p)}return u}function Cu(e,t){try{return JSON.parse(e.read(t)?.text??"null")}catch{return}}var br=(e,t)=>({
file:e.name,line:Bs(e,t.start)}),N=(e,t)=>e.text.slice(t.start,t.end),B=e=>e.block.type==="module",Di=class Bi{constructor(t,r,i,s=new Map,n={}){this.workTree=t,this.parser=r,this.rootDir=i,this.edited=
s,this.options=n}workTree;parser;rootDir;edited;options;modules=new Map;callees=new Map;downloads=new Map;get root(){return this.moduleAt(this.rootDir)}withFiles(t){return new Bi(this.workTree,this.parser,
this.rootDir,new Map([...this.edited,...t]),this.options)}get unedited(){return this.edited.size?new Bi(this.workTree,this.parser,this.rootDir,new Map,this.options):this}filesOf(t){return as(this.workTree,
t.dir)}workspaceOf(t){let r=()=>this.workTree.read((0,pe.join)(Gt(t.dir),"environment"))?.text.trim();return this.options.terraformWorkspace||process.env.TF_WORKSPACE||r()||void 0}read(t){return this.
edited.get(t)??this.workTree.read(t)}moduleAt(t){return(0,a.y)(this.modules,t,()=>this.load(t))}calledBy(t){return(0,a.y)(this.callees,t,()=>{let r=T(O(fe(t),"source")?.expr);if(typeof r!="string"||!(0,a.Oa)(
r))return;let i=this.workTree.locate((0,pe.join)(t.module.dir,r.replaceAll("\\","/")));return i===void 0?void 0:this.moduleAt(i)})}moduleOf(t){let[r,i]=[t[0],t.at(-1)];if(!r||!i)return;let s=this.calledBy(
i);if(s)return s;let{dir:n}=r.module,l=t.map(({block:f})=>f.labels[0]).join("."),o=n===this.rootDir&&this.options.unitDir||n,u=(0,a.y)(this.downloads,n,()=>Eu(this.workTree,n,o)).get(l);return u===void 0?
void 0:this.moduleAt(u)}route(t){let r=t.match(/(?:data\.)?[^.]+\.[^.]+/g)??[],i=[],s=this.root;for(let n of r){let l=s?.sites.get(n);if(!l)break;i.push(l),s=B(l)?this.calledBy(l):void 0}return{sites:i,
isComplete:i.length===r.length}}siteOf(t){let{sites:r,isComplete:i}=this.route(t);return i?r.at(-1):void 0}reachedFrom(t){let r=new Set([t]);for(let{sites:i}of r)for(let s of[...i.values()].filter(B)){
let n=this.calledBy(s);n&&r.add(n)}return r}rootsBelow(t){let r=this.workTree.moduleDirs(t).map(s=>this.moduleAt(s)),i=new Set(r.flatMap(s=>[...this.reachedFrom(s)].slice(1)));return r.filter(s=>!i.has(
s))}load(t){let r=[...this.edited.keys()].filter(s=>(0,pe.dirname)(s)===t).map(s=>(0,pe.basename)(s)),i=this.readByTool(t,(0,a.z)([...this.workTree.list(t),...r]).filter(Y.b)).map(s=>{let n=(0,pe.join)(
t,s);return{path:n,name:this.workTree.nameOf(n),content:this.read(n)}});return Tu(t,this.isDownloaded(t),i,this.parser)}isDownloaded(t){let r=t.split(pe.sep),i=process.env.TF_DATA_DIR&&(0,Y.d)((0,pe.join)(
Gt(this.rootDir),"modules"),t);return r.includes(".terraform")||r.includes(".terragrunt-cache")||!!i}readByTool(t,r){let i=r.filter(s=>!/\.tofu(\.json)?$/.test(s));return i.length===r.length||i.length&&
!this.isOpenTofu(t)?i:r.filter(s=>!/\.tf(\.json)?$/.test(s)||!r.includes(s.replace(/\.tf(?=(\.json)?$)/,".tofu")))}isOpenTofu(t){let{tool:r}=this.options;if(r==="terraform"||r==="tofu")return r==="tof\
u";let[i]=[this.rootDir,t].flatMap(s=>this.workTree.read((0,pe.join)(s,".terraform.lock.hcl"))?.text??[]);return!i||/registry\.opentofu\.org|"tofu init"/.test(i)||!/registry\.terraform\.io|"terraform init"/.
test(i)}},Ys=(0,a.F)(e=>Ye(O(e,"type")?.expr));function Ye(e){if(e?.kind==="parentheses")return Ye(e.inner);let t=e?.kind==="variable"?e.name:T(e);if(t==="string"||t==="number"||t==="bool")return t;if(t===
"list"||t==="map")return{kind:t,element:"any"};if(e?.kind!=="call")return"any";let{name:r,args:i}=e,[s]=i;if(r==="optional")return Ye(s);if(r==="list"||r==="set"||r==="map")return{kind:r,element:Ye(s)};
if(s?.kind==="tuple")return{kind:"tuple",items:s.items.map(o=>Ye(o))};if(s?.kind!=="object")return"any";let[n,l]=[new Map,new Map];for(let{key:o,value:u}of s.items){let f=String(T(o));n.set(f,Ye(u)),u.
kind==="call"&&u.name==="optional"&&l.set(f,u.args[1]?qt(u.args[1]):null)}return{kind:"object",attributes:n,defaults:l}}var Zs=new WeakMap;function Pu(e,t,r){if(typeof e!="object"||e===null||(0,a.Pb)(
e))return U(e,t,r);let i=Zs.get(e);if(i?.type===t)return i.result;let s=!0,n=U(e,t,()=>{s=!1,r()});return s&&Zs.set(e,{type:t,result:n}),n}var Jt={key:void 0,bound:new Map},Xs=1e5;function zu(e,t){if(e===
"count"){let i=typeof t=="string"&&/^\d+$/.test(t)?Number(t):t;return typeof i!="number"||!Number.isInteger(i)||i<0||i>Xs?void 0:Array.from({length:i},(s,n)=>({key:n,bound:new Map().set("count",{index:n})}))}
let r=Array.isArray(t)?Fu(t):(0,a.Kb)(t)&&!(0,a.Mb)(t)?t:void 0;if(!(!r||Object.keys(r).length>Xs))return(0,a.Vb)(r).map(([i,s])=>({key:i,bound:new Map().set("each",{key:i,value:s})}))}function Fu(e){
let t=(0,a.Hb)(e)?.kind;if(e.every(r=>typeof r=="string"))return t==="set"||!e.length?e:t==="sequence"?(0,a.Yb)(e):void 0}var Ve=e=>"block"in e,Wu=32,Lu=5e5,Ku=(0,a.F)(e=>({stepsLeft:2e8})),je=class nl{constructor(t,r,i,s,n="",l=0){
this.tree=t,this.module=r,this.facts=i,this.caller=s,this.address=n,this.depth=l,this.root=s?.scope.root??this,this.budget=Ku(this.root.module);let{intercept:o,failed:u}=i;this.environment={bound:Jt.bound,
overrides:void 0,shared:new Map,resolve:f=>this.resolve(f),typeOf:f=>this.typeOf(f),files:s?this.root.environment.files:t.filesOf(r),intercept:o&&((f,c)=>o(f,c,this)),leavesAlone:i.leavesAlone,failed:u&&
(f=>u(f,this)),spent:f=>{this.budget.stepsLeft-=f}}}tree;module;facts;caller;address;depth;values=new Map;types=new Map;expansions=new Map;children=new Map;inner;root;environment;budget;instancesLeft=Lu;evaluate(t,{
bound:r}=Jt,i){let{replaced:s,isUncertain:n}=this.module.effective,l=s.size&&s.has(t)?s.get(t):t;if(!l||n||this.budget.stepsLeft<0)return a.Eb;let o=r===Jt.bound&&!i;return qt(l,o?this.environment:{...this.
environment,bound:r,overrides:i})}addressOf(t,r){return(0,a.T)(this.address,t.name+(0,a.V)(r))}instances(t){return(0,a.y)(this.expansions,t,()=>{if(this.root.instancesLeft<0||this.module.effective.isUncertain)
return;let r=L(fe(t)),i=r?zu(r.name,this.evaluate(r.expr)):[Jt];return this.root.instancesLeft-=i?.length??0,this.budget.stepsLeft-=i?.length??0,i})}called(t){return(0,a.y)(this.children,t,()=>this.calledWhere(
t,()=>!0))}calledWhere(t,r){let i=this.depth<Wu?this.tree.moduleOf([...this.calls,t]):void 0,s=i&&!this.isWithin(i)?this.instances(t):void 0;if(!i||!s)return;this.inner??=new Map;let n=new Map;for(let l of s){
let o=this.addressOf(t,l.key);if(!r(o))continue;let u=()=>new nl(this.tree,i,this.facts,{scope:this,site:t,instance:l},o,this.depth+1);n.set(l.key,(0,a.y)(this.inner,o,u))}return n}find(t){let r=this.
module===t?[this]:[];for(let i of[...this.module.sites.values()].filter(B)){let s=this.tree.calledBy(i);if(!s||!this.tree.reachedFrom(s).has(t))continue;let n=this.called(i);if(!n)return;for(let l of n.
values()){let o=l.find(t);if(!o)return;r.push(...o)}}return r}get calls(){return this.caller?[...this.caller.scope.calls,this.caller.site]:[]}isWithin(t){return this.module===t||(this.caller?.scope.isWithin(
t)??!1)}resolve(t){let r=this.values.get(t);if(r!==void 0)return r;this.values.set(t,a.Eb);let i=this.lookUp(t);return this.values.set(t,i),i}typeOf(t){let r=this.types.get(t);if(r)return r;this.types.
set(t,"any");let{locals:i,sites:s}=this.module.effective,[n,l]=[i.get(t),s.get(t)];return n?this.types.set(t,qr(n,{named:o=>this.typeOf(o),bound:()=>{}})):l?.block.type==="variable"&&this.types.set(t,
Ys(fe(l))),this.types.get(t)}lookUp(t){let{locals:r,sites:i}=this.module.effective,s=r.get(t);if(s)return this.evaluate(s);let n=i.get(t);if(!n)return this.builtIn(t);let l=fe(n);if(l.type==="variable")
return this.variable(n);if(l.type==="output"){let c=O(l,"value");return c?this.evaluate(c.expr):a.Eb}let o=this.instances(n);if(!o)return a.Eb;let u=o.map(c=>this.object(n,c)),f=L(l)?.name;return f===
"for_each"?Object.fromEntries(o.map(({key:c},d)=>[c,u[d]])):f?u:u[0]??a.Eb}builtIn(t){if(t==="path.root")return".";if(t==="path.module")return(0,Sr.relative)(this.root.module.dir,this.module.dir).split(
Sr.sep).join("/")||".";if(!/^(terraform|tofu)\.workspace$|^terraform\.env$/.test(t))return a.Eb;let{workspace:r}=this.facts;return(typeof r=="function"?r(this.tree):r)??a.Eb}variable(t){let r=fe(t),[i=""]=r.
labels,{caller:s,facts:n}=this,l=s&&O(fe(s.site),i),o=s?l&&s.scope.evaluate(l.expr,s.instance):n.variable(i);!s&&o!==void 0&&n.intercept&&(o=n.intercept(t,o,this));let u=O(r,"default"),f=o===null&&T(O(
r,"nullable")?.expr)===!1;(o===void 0||f)&&(o=u?this.evaluate(u.expr):a.Eb);let c=l??O(r,"type");return Pu(o,Ys(r),()=>c&&n.failed?.(c.expr,s?.scope??this))}object(t,r){let{key:i}=r;if(!B(t))return(0,a.Lb)(
this.facts.object(this.addressOf(t,i),{scope:this,site:t,instance:r})??{});let s=this.called(t)?.get(i);if(!s)return(0,a.Lb)({});let n=(0,a.Nb)(s.module.effective.outputs,l=>s.resolve(`output.${l}`));
return s.module.opaque.some(({isBroken:l})=>l)?(0,a.Lb)(n):n}};function Ru({evaluated:e,planned:t}){if(e===null||!(0,a.Rb)(e)||(0,a.Sb)(e,t))return!1;let r=i=>(0,a.z)(i.map(a.za)).sort();return!(Array.
isArray(e)&&Array.isArray(t)&&(0,a.Sb)(r(e),r(t)))}function Du(e,t,r=Number.POSITIVE_INFINITY){let i=t.slots.filter(({after:o,action:u})=>o&&u!=="delete"&&u!=="forget"),s={comparisons:[],miscounted:[]},
n=new Map;for(let o of i){let u=Bu(e,o),f=u?.module.effective.sites.get(`${o.type}.${o.name}`);u&&f&&(0,a.x)((0,a.y)(n,u,()=>new Map),f,o)}let l=r;for(let[o,u]of n)for(let[f,c]of u){let d=l>0?o.instances(
f):void 0;if(!d)continue;let p=new Map(d.map(h=>[h.key,h]));(t.isComplete&&!t.isErrored&&c.length<d.length||c.some(({key:h})=>!p.has(h)))&&s.miscounted.push(o.addressOf(f,void 0));for(let h of c){let m=l-- >
0&&p.get(h.key);m&&s.comparisons.push(...Uu(o,f,m,h))}}return s}function Bu(e,{module:t}){let r=e;for(let{name:i,key:s}of(0,a.X)(t)){let n=r?.module.effective.sites.get(`module.${i}`);r=n&&B(n)?r?.called(
n)?.get(s):void 0}return r}function Uu(e,t,r,i){return fe(t).attributes.flatMap(({name:s,expr:n})=>{let l=(0,a.ta)(i.after,s);return l!==void 0&&!(0,a.Aa)((0,a.ta)(i.unknown,s))?[{slot:i,name:s,planned:l,
evaluated:e.evaluate(n,r)}]:[]})}var qu=300,Vu=20,Qs="\u27E6workspace\u27E7",Gu=(0,a.F)(e=>new Map);function Ju(e,t,r){return t.options.terraformWorkspace||(0,a.y)(Gu(e),t.rootDir,()=>Hu(e,t.unedited,
r()))}function Hu(e,t,r){let i=d=>{let p=0,h=new je(t,t.root,{...r,workspace:d,failed:()=>{p++}}),m=Du(h,e,qu),v=m.comparisons.filter(Ru);return{...m,root:h,faults:p+m.miscounted.length+v.length}},s=i(
void 0),n=d=>i(d).faults<=s.faults,l=t.workspaceOf(t.root)??"default";if(n(l))return l;let o=i(Qs).comparisons.flatMap(({evaluated:d,planned:p})=>en(d,p)),u=(0,a.z)(["default",...o,...Yu(s.root)]),[f,
c]=u.length<=Vu?u.filter(n):[];return c===void 0?f:void 0}function en(e,t){if((0,a.Kb)(e)&&!(0,a.Pb)(e))return Object.entries(e).flatMap(([l,o])=>en(o,(0,a.ta)(t,l)));let[r="",i,...s]=typeof e=="strin\
g"?e.split(Qs):[],n=(0,a.za)(t);return i!==void 0&&!s.length&&n.startsWith(r)&&n.endsWith(i)?[n.slice(r.length,n.length-i.length)].filter(Boolean):[]}function Yu(e){let{locals:t}=e.module.effective,r=(s,n=5)=>{
let l=A(S(s))??"",o=t.get(l);return o?n>0&&r(o,n-1):/^(terraform|tofu)\.workspace$/.test(l)},i=s=>(s.kind==="operation"||!!(H(s)??P(s,"lookup")))&&Me(s).some(n=>r(n));return e.module.files.flatMap(Q).
flatMap(({expr:s})=>_(s).filter(i)).flatMap(s=>Me(s).slice(0,2).map(n=>e.evaluate(n)).flatMap(n=>(0,a.Kb)(n)?Object.keys(n):typeof n=="string"?n:[]))}var Mt=({module:e,type:t,name:r,key:i})=>(0,a.T)((0,a.W)(
e),`${t}.${r}${(0,a.V)(i)}`);function tn(e){let t=Object.entries(e.after??{}).filter(([r])=>!(0,a.Aa)((0,a.ta)(e.unknown,r)));return{id:`(new ${e.address})`,...Object.fromEntries(t)}}var Zu=(0,a.F)(({
slots:e})=>new Map(e.filter(({after:t})=>t).map(t=>[Mt(t),t]))),Xu=(0,a.F)(({lookups:e})=>new Map(e.map(t=>[Mt({...t,type:`data.${t.type}`}),t.values])));function Oe(e,t,r){let i=new Map;return{workspace:r??
(s=>Ju(e,s,()=>Oe(e))),variable:s=>(0,a.ta)(e.variables,s),object(s){let n=t?void 0:Zu(e).get(s);return n?(0,a.y)(i,n,()=>tn(n)):t?.get(s)??Xu(e).get(s)}}}var rn=/^terraform\.tfvars(\.json)?$|\.auto\.tfvars(\.json)?$/,
Qu=/\.tfvars(\.json)?$/;function Te(e,t){let{workTree:r}=e,i=r.list(t),s=i.filter(n=>!n.startsWith(".")).flatMap(n=>{let l=r.list((0,Ri.join)(t,n));return l.some(o=>o.endsWith(".tf"))?[]:l.map(o=>`${n}\
/${o}`)});return[...i.filter(n=>!rn.test(n)),...s].filter(n=>Qu.test(n))}function Ie(e,t){let r=e.read(t)?.text;if(r===void 0)return;if(t.endsWith(".json")){let s=ef(r);return s&&new Map(Object.entries(
s))}let i=e.parser.parse(r,t);return"errorAt"in i?void 0:new Map(i.attributes.map(({name:s,expr:n})=>[s,qt(n)]))}function ef(e){try{let t=JSON.parse(e);return(0,a.sa)(t)?t:void 0}catch{return}}function sn(e,t){
let r=o=>Ie(e,(0,Ri.join)(t.dir,o)),i=e.workTree.list(t.dir).filter(o=>rn.test(o)),s=[...i.filter(o=>!o.includes(".auto.")),...i.filter(o=>o.includes(".auto."))].map(r),n=Te(e,t.dir).map(r),l=e.workTree.
list(t.dir).includes("terragrunt.hcl")||[...s,...n].includes(void 0);return new je(e,t,{workspace:()=>e.workspaceOf(t),variable:o=>l||n.some(u=>u?.has(o))?a.Eb:s.findLast(u=>u?.has(o))?.get(o),object:()=>{}})}
var K=(e,t,r=[])=>({expr:t,file:e.file,module:e.module,calls:r});function nn({expr:e,module:t,calls:r}){let i=A(S(e)),s=i&&t.locals.get(i);if(s)return{expr:s.attribute.expr,file:s.file,module:t,calls:r};
let n=r.at(-1),l=n&&i?.startsWith("var.")&&O(n.block,i.slice(4));return l?K(n,l.expr,r.slice(0,-1)):void 0}function V(e){let t=new Set([e.expr]),r=[],i=[e];for(let s of i)for(let n of _(s.expr)){r.push(
{...s,expr:n});let l=nn({...s,expr:n});l&&!t.has(l.expr)&&(t.add(l.expr),i.push(l))}return r}function $e(e,t=20){let r={...e,expr:S(e.expr)},i=t>0&&A(r.expr)?.startsWith("local.")?nn(r):void 0;return i?
$e(i,t-1):r}var ue=({expr:e,module:t})=>t.sites.get(A(e)??""),an=(e,t)=>e.kind==="variable"&&!/^(var|local|data|path|terraform)$/.test(e.name)&&!t.sites.has(A(e.parent??e)??""),tf=e=>V(e).some(t=>{let r=ue(
t);return r?.block.type==="variable"&&T(O(r.block,"sensitive")?.expr)===!0||P(t.expr,"sensitive")!==void 0});function ln(e){let t=$e(e),{expr:r}=t,i=ue(t);if(i?.block.type==="variable"){let s=O(i.block,
"type")?.expr;return s?.kind==="call"?/^(list|tuple)$/.test(s.name):O(i.block,"default")?.expr.kind==="tuple"}return r.kind==="call"?/^(flatten|concat|sort|slice|keys|values|tolist|distinct|compact|range|setproduct|split|reverse)$/.
test(r.name):r.kind==="tuple"||r.kind==="splat"||r.kind==="for"&&!r.key||r.kind==="attribute"&&/^(names|ids|zone_ids)$/.test(r.name)&&!i}function rf(e){let{expr:t}=e;if(t.kind!=="variable")return!1;for(let r=t.
parent;r;r=r.parent)if(r.kind==="for"){if(r.keyName===t.name)return ln({...e,expr:r.collection});if(r.valueName===t.name)return P(S(r.collection),"range")!==void 0}return!1}function Ht(e){for(let t=e,
r=e.parent;r;t=r,r=r.parent){if(H(r)?.key===t)return r;if(!(r.kind==="operation"||S(r)!==r||r.kind==="call"&&/^(floor|ceil|tonumber|min|max)$/.test(r.name)))return}}var sf=/^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|timeouts)$/,
Gr=({type:e,labels:t})=>e==="dynamic"?t[0]??"":e,on=({attributes:e,blocks:t})=>(0,a.z)([...e.map(({name:r})=>r),...t.map(Gr)]),be=e=>on(e).filter(t=>!sf.test(t));function Ge(e,t,r,i){let s=O(t,i);if(s)
return e.evaluate(s.expr,r);let n=t.blocks.filter(l=>Gr(l)===i).map(l=>nf(e,l,r));return!n.length||n.includes(void 0)?a.Eb:n.flat(1)}var un=(e,t,r)=>Object.fromEntries(on(t).map(i=>[i,Ge(e,t,r,i)]));function nf(e,t,r){
if(t.type!=="dynamic")return[un(e,t,r)];let[i,s]=[O(t,"for_each"),O(t,"iterator")?.expr],n=t.blocks.find(({type:u})=>u==="content"),l=i&&e.evaluate(i.expr,r);if(!n||typeof l!="object"||l===null)return;
let o=s?.kind==="variable"?s.name:Gr(t);return(0,a.Vb)(l).map(([u,f])=>un(e,n,{...r,bound:new Map([...r.bound,[o,{key:u,value:f}]])}))}var af=(e,t)=>`\u27E6${e}\u27E7${t}\u27E7`,fn=/⟦(.+?)⟧(\w+)⟧/gs,
we=e=>Array.from(e.matchAll(fn),([,t="",r=""])=>({address:t,attribute:r})),al=(e,t)=>e.replace(fn,(r,i,s)=>t(i,s)),Ot=class{constructor(e,t,r,i,s){this.facts=r,this.intercept=i,this.root=new je(e,t,{...r,
variable:n=>r.variable(n),object:(n,l)=>(0,a.y)(this.objects,n,()=>this.objectAt(n,l)),intercept:i,leavesAlone:s})}facts;intercept;root;evaluated=new Map;objects=new Map;scopes=new Map;blocks=new Map;instancesOf(e,t=""){
return(0,a.y)(this.blocks,`${e} ${t}`,()=>this.declarationsOf(e,t)?.flatMap(({scope:r,site:i,instances:s})=>s.map(n=>this.evaluatedAt({scope:r,site:i,instance:n}))))}countOf(e){return this.declarationsOf(
e,"")?.reduce((t,{instances:r})=>t+r.length,0)}declarationsOf(e,t){let r=e.match(/(?:data\.)?[^.]+\.[^.]+/g)??[],i=r.pop()??"",s=(0,a.y)(this.scopes,`${r} ${t}`,()=>this.scopesAlong(r,t))?.map(n=>{let l=n.
module.effective.sites.get(i),o=l&&n.instances(l);return l&&o&&{scope:n,site:l,instances:o}});return s?.every(a.B)?s:void 0}instanceAt(e,t,r=""){return this.instancesOf(e,r)&&this.evaluated.get(t)}scopesAlong(e,t){
let r=s=>(0,a.U)(t,s)||(0,a.U)(s,t),i=[this.root];for(let s of e){let n=i.map(l=>{let o=l.module.effective.sites.get(s);return o&&(t?l.calledWhere(o,r):l.called(o))});if(n.includes(void 0))return;i=n.
flatMap(l=>[...l?.values()??[]])}return i}evaluatedAt(e){let{scope:t,site:r,instance:i}=e,s=t.addressOf(r,i.key);return(0,a.y)(this.evaluated,s,()=>{let n=new Map,l=o=>(n.has(o)||(n.set(o,a.Eb),n.set(
o,Ge(t,fe(r),i,o))),n.get(o));return{scope:t,site:r,instance:i,address:s,keys:[...cn(t),i.key],argument:l}})}objectAt(e,t){let r=this.facts.object(e,t),{argument:i,keys:s}=this.evaluatedAt(t),n=t.site.
block.type==="data",l=s.some(c=>c!==void 0);if(n&&r&&!l)return this.intercept(t.site,r,t.scope);let o=c=>{let d=r&&Object.hasOwn(r,c)?r[c]:void 0;return n?d===void 0?a.Eb:d:d===void 0||l||c==="id"?af(
e,c):d},u=n?{}:{id:o("id")};for(let c of be(fe(t.site)))Object.defineProperty(u,c,{enumerable:!0,get:()=>{let d=i(c);return d===null||d===a.Eb&&!l?o(c):d}});let f=(0,a.Lb)(u,o);return n&&!l?this.intercept(
t.site,f,t.scope):f}};function Ui(e){let t=new Set;for(let r of e)for(let i=Ve(r)?void 0:r;i;i=i.parent)t.add(i);return r=>!t.has(r)}var cn=({caller:e})=>e?[...cn(e.scope),e.instance.key]:[],lf=/^(jsondecode|yamldecode|csvdecode|fileset|split)$/,
of=4;function qi(e,t){return Ve(e)?typeof t=="object"||Jr(t):e.kind==="call"?lf.test(e.name):e.kind!=="literal"||Jr(t)&&dn(e)}var Jr=e=>/^\d{1,2}$/.test(typeof e=="number"||typeof e=="string"?String(e):
""),dn=e=>{let{parent:t}=e;return t?.kind==="call"?/^(slice|range|min)$/.test(t.name)&&t.args.at(-1)===e:!t||t.kind==="object"&&dn(t)};function Vi(e,t,r){let i=Ve(e)?uf(e):cf(e,r.module);if(!i)return[];
let s=Ve(e)||e.kind==="call",n=r.calls.map(({name:f})=>f).join("."),{file:l,at:o,kind:u}=i;return pn(t,[],s?of:0).filter(([f])=>u!=="lookup"||f.length===1).filter(([,f])=>u!=="lookup"||Array.isArray(f)).
map(([f,c])=>({id:`${l.name}:${Ve(e)?e.block.start:`${e.start}-${e.end}`}:${f.join("\0")}`,kind:u,name:(0,a.T)(n,i.name+(i.isSensitive?"":hn(f))),value:c,entrance:e,path:f,module:r.module,file:l,location:br(
l,o)}))}function pn(e,t,r){if(!Array.isArray(e)&&!(0,a.Kb)(e))return Jr(e)?[[t,Number(e)]]:[];let i=Object.entries(r?e:{}).flatMap(([s,n])=>pn(n,[...t,Array.isArray(e)?Number(s):s],r-1));return[[t,e],
...i]}var hn=e=>e.map(t=>typeof t=="string"&&/^[a-z_][\w-]*$/i.test(t)?`.${t}`:`[${JSON.stringify(t)}]`).join(""),mn=e=>T(O(e,"sensitive")?.expr)===!0,uf=({name:e,block:t,file:r})=>({kind:t.type==="da\
ta"?"lookup":"variable",name:e,file:r,at:O(t,"default")??t,isSensitive:mn(t)}),gn=new WeakMap;function ff(e,t){let r=gn.get(e)??new Map(e.files.flatMap(i=>i.blocks.flatMap(s=>Q(s).map(n=>[n.expr,{file:i,
block:s,attribute:n}]))));return gn.set(e,r),r.get(t)}function cf(e,t){let r=[],i=e,s=!1;for(let h=i.parent;h;i=h,h=h.parent){let m=i;s||=h.kind==="call"&&h.name==="sensitive";let v=h.kind==="object"?
h.items.find(({value:g})=>g===m)?.key:void 0;h.kind==="tuple"?r.unshift(h.items.indexOf(m)):v&&T(v)!==void 0?r.unshift(String(T(v))):(h.kind==="for"||v)&&(r.length=0)}let n=ff(t,i);if(!n||n.block.type===
"variable"&&n.attribute.name!=="default")return;let{file:l,block:o,attribute:u}=n,f=o.labels.join("."),[c,d]=o.type==="locals"?["local",`local.${u.name}`]:o.type==="variable"?["variable",`var.${f}`]:o.
type==="module"?["argument",`module.${f}.${u.name}`]:["literal",`${o.type==="resource"?"":`${o.type}.`}${f}.${u.name}`],p=s||mn(o);return{kind:e.kind==="call"?"file":c,name:d+(p?"":hn(r)),file:l,at:e,
isSensitive:p}}var df=class{lists=new Map;inConstants=new Map;start(){let e=[],t=new Map;return{found:e,intercept:(r,i,s)=>{if(qi(r,i))for(let n of(0,a.y)(this.lists,r,()=>Vi(r,i,s)))e.push(n);return t.
has(r)&&this.inConstants.set(r,e.slice(t.get(r))),i},leavesAlone:r=>{let i=this.inConstants.get(r);i||t.set(r,e.length);for(let s of i??[])e.push(s);return i!==void 0}}}},pf=2e3,St=class{constructor(e,t,r,i=pf){
this.tree=e,this.module=t,this.facts=r,this.runsLeft=i,this.today=new Ot(e,t,r,(s,n)=>n,()=>!0)}tree;module;facts;runsLeft;today;reads=new Map;tracer=new df;drivers=new Map;resized=new Map;with(e){let t=new Map(
e);return this.withEdit([...t.keys()],(r,i)=>t.get(i))}withEdit(e,t){let r=(0,a.w)(e,({entrance:s})=>s),i=(s,n)=>Hr(s,n.path,l=>{let o=typeof n.value=="number"?n.value:l;return typeof o==typeof n.value&&
o!==null?t({...n,value:o},n):l});return this.start((s,n)=>r.get(s)?.reduce(i,n)??n,Ui(r.keys()))}listsRead(e,t=[],r=""){return this.tracedLists(e,t,r)??[]}tracedLists(e,t,r){return(0,a.y)(this.reads,`${e}\
 ${t} ${r}`,()=>{let i=this.tracer.start(),s=this.start(i.intercept,i.leavesAlone),n=s?.declarationsOf(e,r)&&t.length?s.instancesOf(e,r):[];for(let l of n??[])for(let o of t)l.argument(o);return s&&(0,a.z)(
i.found)})}driversOf(e){return(0,a.y)(this.drivers,e,()=>{let t=this.today.countOf(e),r=(s,n)=>this.withResized(s,n)?.countOf(e),i=s=>(0,a.Zb)(s)>1&&(r(s,"shorter")||Number.POSITIVE_INFINITY)<t||(0,a.Zb)(
s)>0&&(r(s,"longer")??0)>t;return t?this.listsRead(e).filter(i):[]})}withResized(e,t){return(0,a.y)(this.resized,`${t} ${e.id}`,()=>this.withEdit([e],r=>(t==="shorter"?(0,a.$b)(r,-1):(0,a.bc)(r,"last"))[1]))}get isSpent(){
return this.runsLeft<0}start(e,t){return this.runsLeft-- >0?new Ot(this.tree,this.module,this.facts,e,t):void 0}};function Hr(e,[t,...r],i){if(t===void 0)return i(e);if(Array.isArray(e))return e.map((n,l)=>l===
t?Hr(n,r,i):n);if(!(0,a.Kb)(e))return e;let s={...e};return s[t]=Hr(e[t]??null,r,i),(0,a.Mb)(e)?(0,a.Lb)(s,n=>(0,a.Wb)(e,n)):s}function I(e,t){let r=`x = ${t}
`,i=e.parser.parse(r),s="errorAt"in i?void 0:i.attributes[0]?.expr;if(!s)throw new a.f("an expression that it would have to write does not parse");return{text:r,expr:s}}function R({text:e,expr:t},r=()=>{}){
let i=s=>{let n=r(s,i,e);if(n!==void 0)return n;let l="",o=s.start;for(let u of Me(s))l+=e.slice(o,u.start)+i(u),o=u.end;return l+e.slice(o,s.end)};return i(t)}function re(e){let t=R(e);return!t.includes(
`
`)||/#|\/\/|\/\*|<</.test(t.replace(/"(?:\\.|[^"\\])*"/g,""))?t:R(e,(r,i)=>{let s=n=>n.map(i).join(", ");if(r.kind==="call")return`${r.name}(${s(r.args)}${r.expands?"...":""})`;if(r.kind==="tuple")return`\
[${s(r.items)}]`;if(!(r.kind!=="object"||!r.items.length))return`{ ${r.items.map(({key:n,value:l})=>`${i(n)} = ${i(l)}`).join(", ")} }`}).replace(/([([]?)\s*\n\s*([)\]]?)/g,(r,i,s)=>i+s||" ")}var X=e=>R(
e,(t,r)=>{if(S(t)!==t&&!vn(S(t)))return r(S(t));let[i,s,n]=t.kind==="index"?[t.of,t.key]:P(t,"lookup")??[],l=T(s);if(i&&typeof l=="string")return n?`try(${r(i)}.${l},${r(n)})`:`${r(i)}.${l}`;let o=H(t);
return o?`${r(o.list)}[${r(S(o.key))}]`:t.kind==="call"?`${t.name}(${t.args.map(r)})`:void 0}).replace(/\s+/g,""),vn=({kind:e})=>e==="operation"||e==="conditional",ge=(e,t)=>vn(I(e,t).expr)?`(${t})`:t,
Ze=(e,t)=>r=>A(r)===e||r.kind==="variable"&&r.name===e?t:void 0,hf=72;function We(e){if(e.length===1)return e[0];let t=`"${e.map(r=>`\${${r}}`).join(":")}"`;return t.length>hf?`join(":", [${e.join(", ")}\
])`:t}var Le=e=>A(S(e))==="count.index",ve=(e,t)=>e!==void 0&&(t(e)||ve(e.parent,t));function te(e){if(typeof e=="string")return(0,a.l)(e);if(Array.isArray(e))return`[${e.map(te).join(", ")}]`;if(!(0,a.sa)(
e))return String(e);let t=Object.entries(e).map(([r,i])=>`${(0,a.l)(r)} = ${te(i)}`);return t.length?`{ ${t.join(", ")} }`:"{}"}function yn({text:e,expr:t}){let[r]=t.kind==="call"&&/^(tolist|toset|sort|distinct)$/.
test(t.name)?t.args:[];return r?yn({text:e,expr:r}):R({text:e,expr:t})}function Ke(e,t=e.files){let r=new Map(Array.from(e.sites.values(),i=>[i.block,i]));return t.flatMap(i=>{let s=(n,l)=>[...n.attributes.
map(o=>({attribute:o,blocks:l,file:i,site:r.get(l[0])})),...n.blocks.flatMap(o=>s(o,[...l,o]))];return s(i,[])})}var mf=(0,a.F)(e=>{let t=Ke(e).flatMap(({attribute:r,file:i,blocks:s})=>/^(resource|data|output)$/.
test(s[0]?.type??"")?_(r.expr).map(n=>({text:i.text,expr:n})):[]);return(0,a.w)(t.filter(({expr:r})=>Yr(r)),re)}),Yr=e=>e.kind==="tuple"||e.kind==="call"&&/^(split|fileset|\w+decode)$/.test(e.name),kn=(e,t)=>(mf(
e).get(re(t))??[]).map(({expr:r})=>r);function bn({entrance:e,module:t,file:r}){let i="block"in e||!Yr(e)?[]:kn(t,{text:r.text,expr:e});return i.includes(e)?i:[]}var wn=e=>bn(e).length?`${e.module.dir}\
 ${N(e.file,e.entrance)} ${e.path}`:e.id;function $n([e,t]){let r=bn(e).filter(i=>i!==e.entrance);return[[e,t],...r.map(i=>[{...e,entrance:i},t])]}var Zr=e=>Array.from({length:e},(t,r)=>r);function xn(e){
if(typeof e.value=="number")return[e,e.value];let t=Zr((0,a.Zb)(e)).slice(1);return(0,a._b)(e,Array.isArray(e.value)&&!(0,a.Jb)(e.value)?[...t,0]:t)}var gf=e=>e.kind==="lookup"||(0,a.Jb)(e.value)?void 0:
(0,a._b)(e,[0,...Zr((0,a.Zb)(e))]),vf=(e,t)=>e.name.startsWith(t.name)&&/^[.[]/.test(e.name.slice(t.name.length));function yf({value:e}){let t=Object.values(e).at(-1),r=(0,a.Kb)(t)?Object.keys(t).filter(
i=>/(^|_)(name|key|id)$/.test(i)):[];return r.includes("name")?["name"]:r.length?r:void 0}function Mn(e,t){let{value:r}=e;if(typeof r=="number")return[];let i=Object.values(r),s=i.at(-1)??null;if(!Array.
isArray(r))return[[e,{...r,[String((0,a.ec)(Object.keys(r),"last"))]:s}]];if(typeof s!="object"||s===null||(0,a.Jb)(r))return[];let n=(l,o)=>l?.[o]??null;return(t??Object.keys(s)).filter(l=>/^(string|number)$/.
test(typeof n(s,l))).map(l=>{let o=(0,a.ec)(i.map(u=>n(u,l)).filter(u=>u!==null),"last");return[e,[...r,Array.isArray(s)?s.with(Number(l),o):{...s,[l]:o}]]})}function kf(e,t){let r=Object.values(e.value);
for(;r.length<t;)r.push((0,a.ec)(r,"last"));return[e,r]}var Yt=8,Xr=e=>(0,a.z)([...e.slice(0,1),...e.slice(-1)]);function bf(e){let t=new Set(e.filter(r=>!Array.isArray(r.value)&&(0,a.Zb)(r)>Yt).map(({
name:r})=>r));return[...(0,a.w)(e,({name:r})=>r.replace(/\.[\w-]+|\[(?:\d+|".*?")\]/g,(i,s)=>/^\[\d/.test(i)||t.has(r.slice(0,s))?"[]":i)).values()].flatMap(Xr)}function wf(e,t){let r=new Set(t.flatMap(
({name:s})=>s.match(/(?<=\[").*?(?="\])|[\w-]+/g)??[])),i=({caller:s})=>!!s&&(r.has(String(s.instance.key))||i(s.scope));return(0,a.z)([...e.filter(i).slice(0,Yt),...Xr(e)])}var $f=2e4,xf=100,Mf=2e6,Qr=24,
Of=64,ei=({block:e},t)=>[...e.attributes.filter(r=>r.name===t),...e.blocks.filter(({type:r,labels:i})=>(r==="dynamic"?i[0]:r)===t).flatMap(Q)],lt=e=>be(e.block).filter(t=>ei(e,t).some(({expr:r})=>/\b(count\.index|each\.)/.
test(N(e.file,r)))),On=class{constructor(e,t,r){this.tree=e,this.facts=t,this.whatIf=new St(e,e.root,t,Math.min($f,Math.max(xf,Mf/r)))}tree;facts;whatIf;variations=new Map;drivers=new Map;blocks=new Map;samples=new Map;lists=new Map;made=new Map;fresh;get firstApply(){
let{facts:e,tree:t}=this;return this.fresh??=new St(t,t.root,{...e,object:(r,i)=>i.site.block.type==="data"?e.object(r,i):void 0}).today,this.fresh}blocksOf(e){return(0,a.y)(this.blocks,e,()=>(0,a.z)(
this.scopesOf(e).map(t=>Sn(t,e))))}scopesOf({module:e}){return this.whatIf.today.root.find(e)??[]}sampleFor(e){return(0,a.y)(this.samples,e.module,()=>{let t=this.scopesOf(e);return t.length>Yt?wf(t,this.
listsOf(e)).map(({address:r})=>r):void 0})}instancesIn(e,t,r=this.sampleFor(t)){return An(e,this.blocksOf(t),r)}instancesBelow(e,t,r){return An(e,[r],this.sampleFor(t))}listsOf(e){return this.sampledLists(
e,lt(e))}driversOf(e){return(0,a.y)(this.drivers,e,()=>{let t=n=>this.instancesIn(n,e)?.length??0,r=t(this.whatIf.today),i=(n,l)=>![0,r].includes(t(jn(this.whatIf.withResized(n,l)))),s=n=>(0,a.Zb)(n)>
1&&i(n,"shorter")||(0,a.Zb)(n)>0&&i(n,"longer");return r?this.sampledLists(e,[]).filter(s).slice(0,Qr):[]})}sampledLists(e,t){return(0,a.y)(this.lists,`${e.module.dir} ${e.name} ${t}`,()=>{let r=this.
scopesOf(e),i=r.length>Yt,s=i?Af(r,e):this.blocksOf(e).map(o=>[o,""]),n=(0,a.z)(s.flatMap(([o,u])=>this.whatIf.listsRead(o,t,u))),l=o=>i&&(0,a.Zb)(o)===r.length;return bf(n).filter(o=>Sf(o)&&!l(o))})}variationsOf(e){
return(0,a.y)(this.variations,e,()=>{let t=(0,a.w)((0,a.z)([...this.driversOf(e),...this.listsOf(e)]),wn),r=p=>t.get(wn(p))?.[0]===p,i=this.driversOf(e).filter(r),s=this.listsOf(e).filter(r).filter(p=>Array.
isArray(p.value)&&(0,a.Zb)(p)>0&&!i.includes(p)).slice(0,Qr),n=[...i,...s].filter(({value:p})=>typeof p!="number"),l=p=>(0,a.z)([p,...i,...s]).filter(h=>(0,a.Zb)(h)===(0,a.Zb)(p)),o=p=>(0,a.bc)(p,"las\
t"),u=(p,h)=>[h,...l(p).filter(m=>m!==h[0]).map(o)],f=p=>s.map(p).filter(a.B).flatMap(h=>i.length?i.map(m=>u(m,h)):[[h]]),c=p=>(0,a.z)(p.flatMap(h=>this.with(h.flatMap($n))??[])),d=i.some(({value:p})=>typeof p!=
"number")?i:s;return{grown:c(i.map(p=>l(p).map(o))),lopsided:c([...i.map(p=>[o(p)]),...f(p=>(0,a._b)(p,[0])),...this.enlarged(e,Math.max(...n.map(a.Zb),0)+1)]),lookAlikes:c([...f(gf),...i.flatMap(p=>Mn(
p).map(h=>u(p,h)))]),cousins:c(i.filter(p=>i.some(h=>vf(h,p))).flatMap(p=>Mn(p,yf(p)).map(h=>u(p,h)))),shifted:c([n.map(p=>(0,a.bc)(p,"first")),n.filter(p=>(0,a.Zb)(p)>1).map(p=>(0,a.$b)(p,0))]),rotated:{
alone:c(d.map(p=>[xn(p)])),together:c(d.map(p=>l(p).map(xn)))}}})}enlarged(e,t){return this.sampledLists(e,[]).filter(({value:r})=>typeof r=="number"||Array.isArray(r)&&!r.length).filter(({entrance:r,
module:i})=>!i.isDownloaded&&("block"in r||!r.parent)).slice(0,Qr).map(r=>[[r,typeof r.value=="number"?t:Zr(t).map(String)]])}lengthened(e,t,{changes:r,run:i}){let s=(0,a.w)(this.instancesIn(i,e)??[],
({scope:o})=>o),n=Math.max(0,...Array.from(s.values(),({length:o})=>o)),l=o=>o.kind!=="lookup"&&!this.driversOf(e).includes(o)&&!r.some(([{id:u}])=>u===o.id);return(n>Of?[]:this.sampledLists(e,t)).filter(
o=>Array.isArray(o.value)&&(0,a.Zb)(o)>0&&(0,a.Zb)(o)<n&&l(o)).map(o=>kf(o,n)).flatMap($n)}with(e){let t=e.map(([r,i])=>`${r.id} ${JSON.stringify(i)}`).sort();return(0,a.y)(this.made,t.join(`
`),()=>{let r=e.length?jn(this.whatIf.with(e)):void 0;return r&&{changes:e,run:r}})}},Sf=({entrance:e,module:t})=>"block"in e||!_(e).some(r=>an(r,t)),Sn=({calls:e},t)=>[...e,t].map(({name:r})=>r).join(
"."),Af=(e,t)=>Array.from((0,a.w)(e.filter(r=>r.instances(t)?.length),r=>Sn(r,t)),([r,i])=>Xr(i).map(({address:s})=>[r,s])).flat();function An(e,t,r){let i=t.flatMap(s=>(r??[""]).map(n=>e.instancesOf(
s,n)));return i.every(a.B)?i.flat():void 0}function jn(e){if(!e)throw new a.f("the root is too large to try its keys out");return e}function jf(e,t){let{dir:r}=e.root,i=new Set([...e.workTree.list(r),
...Te(e,r)]),[s,n]=[...i].filter(l=>l.endsWith(".tfvars")).map(l=>({path:(0,_e.join)(r,l),values:[...Ie(e,(0,_e.join)(r,l))??[]]})).filter(({values:l})=>l.length&&l.every(([o,u])=>(0,a.Sb)(u,(0,a.ta)(
t.variables,o)))).sort((l,o)=>o.values.length-l.values.length);return s&&s.values.length!==n?.values.length&&!Tf(e,s.path)?s.path:void 0}function Tf(e,t){for(let r=(0,_e.dirname)(t);(0,Y.d)(e.workTree.
top,r)&&r!==(0,_e.dirname)(r);r=(0,_e.dirname)(r))if(/^[^#!\n]*tfvars/m.test(e.read((0,_e.join)(r,".gitignore"))?.text??""))return!0;return!1}function ce(e,t){let{line:r}=br(e,t);return`${e.name}:${r}`}
var If=class{constructor(e,t){this.detection=e,this.tree=t,this.callers=new xu(t),this.root=new je(t,t.root,Oe(this.plan))}detection;tree;root;callers;roots=new Map;chains=new Map;trials;ownValues;bySite;get plan(){
return this.detection.matching.plan}get experiments(){return this.trials??=new On(this.tree,Oe(this.plan),this.plan.slots.length),this.trials}get variablesFile(){return this.ownValues??={path:jf(this.
tree,this.plan)},this.ownValues.path}factsFor(e){let t=Oe(this.plan),r=this.variablesFile,i=r&&e.edited.has(r)?Ie(e,r):void 0,s=n=>!this.tree.root.sites.has(`var.${n}`);return{...t,variable:n=>s(n)?i?.
get(n):t.variable(n)}}scopeOf(e){if(!e.parent)return this.root;let t=this.scopeOf(e.parent),r=t?.module.sites.get(`module.${e.name}`);return r&&t?.called(r)?.get(e.key)}scopesOf(e){let t=this.root.find(
e);if(!t)throw new a.f(`it cannot work out the instances of the module in ${this.nameOf(e)}`);return t}instances(e,t){let r=e.instances(t);if(!r)throw new a.f(`it cannot follow the count or for_each o\
f ${t.name} (${ce(t.file,t.block)})`);return r}isPublic(e,t){let r=i=>{let s=ue(i);if(s?.block.type!=="data"&&s?.block.type!=="resource")return!1;let n=i.expr.parent?.kind==="index"?i.expr.parent.parent:
i.expr.parent,l=[...i.calls,s].map(({name:o})=>o).join(".");return n?.kind==="attribute"&&this.plan.secrets.hidesAttribute(l,[n.name])};return!(0,a.y)(this.chains,e.module,()=>{let i=this.scopesOf(e.module).
map(({calls:s})=>s);return[...new Map(i.map(s=>[String(s.map(({name:n})=>n)),s])).values()]}).map(i=>K(e,t,i)).some(i=>tf(i)||V(i).some(r))}sampleOf(e,t){let r=this.scopesOf(e.module).find(i=>this.instances(
i,e).length);return r?.evaluate(t,this.instances(r,e)[0])}siteOf(e){let{sites:t,isComplete:r}=this.tree.route(e),i=t.at(-1);if(r&&i)return i;let s=i?B(i)&&this.tree.calledBy(i):this.tree.root;if(!s)throw new a.f(
`${e} is declared outside the work tree`);let n=s.opaque[0];throw new a.f(n?`${n.name} ${n.why}`:`the plan does not match the source: ${e} is not declared. Plan again`)}seriesAt(e){if(!this.bySite){let t=new Map;
this.bySite=(0,a.w)(this.detection.matching.series,({block:r})=>(0,a.y)(t,r,()=>this.tree.siteOf(r)))}return this.bySite.get(e)??[]}otherRoots(e){return(0,a.y)(this.roots,e,()=>this.callers.rootsAbove(
e).filter(t=>t!==this.tree.root))}isPrivate(e){return this.scopesOf(e).length===1&&!this.otherRoots(e).length}nameOf(e){return this.tree.workTree.nameOf(e.dir)||"the top folder"}},Nf=({text:e})=>/^[([{]$/.
test(e)?1:/^[)\]}]$/.test(e)?-1:0,Tn=/^(\s*(?:[\w-]+|"[^"]*")) *= /,In=({lead:e})=>e.search(/\S/),Nn=e=>[...e.replace(/^\ufeff/,"")].length;function _f(e,t,r){let i=Ef(e,t),s=c=>r.some(({start:d,end:p})=>d<=
c.end&&p>=c.start),n=new Set(i.filter(s));for(let[c,d]of i.entries()){if(!s(d)||d.assignment!==void 0||!Tn.test(d.lead))continue;d.lead=d.lead.replace(Tn,"$1 = ");let p=i.slice(c+1).find(h=>In(h)<=In(
d)&&!/^\s*[)\]}]/.test(h.lead));for(let h of[i[c-1],p])h&&n.add(h)}let l=(c,d,p)=>{for(let h of Cf(e,i,m=>m[c]!==void 0)){if(!h.some(v=>n.has(v)))continue;let m=Math.max(...h.map(v=>Nn(p(v))));for(let v of h)
v.gaps[d]=" ".repeat(m-Nn(p(v))+1),n.add(v)}},o=c=>c.lead+(c.assignment===void 0?"":c.gaps[0]+c.assignment);l("assignment",0,c=>c.lead),l("comment",1,o);let u="",f=0;for(let c of i)u+=e.slice(f,c.start)+
o(c)+(c.comment===void 0?"":c.gaps[1]+c.comment),f=c.end;return u+e.slice(f)}function Ef(e,t){let r=[];for(let[i,s]of t.entries())(i===0||e.slice(t[i-1].end,s.start).includes(`
`))&&r.push([]),r.at(-1)?.push(s);return r.map(i=>{let[s,n]=[i[0],i.at(-1)],l=i.length>1&&n.isComment&&!n.text.startsWith("/*")?n:void 0,o=l?i.slice(0,-1):i,u=o.findIndex(m=>m.text==="="),f=u>0&&o.slice(
u).reduce((m,v)=>m+Nf(v),0)===0,c=e.lastIndexOf(`
`,s.start)+1,d=o.at(-1).end,[p,h]=f?[o[u-1].end,o[u].start]:[d,d];return{start:c,end:n.end,lead:e.slice(c,p),assignment:f?e.slice(h,d):void 0,comment:l?.text,gaps:[e.slice(p,h),e.slice(d,l?.start??d)]}})}
function Cf(e,t,r){let i=[];for(let[s,n]of t.entries()){if(!r(n))continue;let l=t[s-1];l&&r(l)&&e.slice(l.end,n.start).split(`
`).length===2?i.at(-1)?.push(n):i.push([n])}return i}var Pf=120;function zf(e,t,r){let i=Q(t);return Ff(e,r).flatMap(s=>{let n=i.find(({start:f,end:c})=>f<s.end&&c>s.start),[l]=(n?_n(n.expr,s):[]).sort(
(f,c)=>ot(c)-ot(f));if(!l)return[];let o=e.slice(s.start,l.start)+e.slice(l.end,s.end);if(!Wf(o)||e.slice(l.start,l.end).includes("/*"))return[];let u=/^[ \t]*/.exec(o)?.[0]??"";return[{start:l.start,
end:l.end,text:ut(e,l,u,o.length)}]})}var ot=({start:e,end:t})=>t-e;function Ff(e,t){let r=0;return e.split(`
`).flatMap(({length:i},s)=>{let n=r;return r+=i+1,i>(t.get(s)??i)?[{start:n,end:n+i}]:[]})}function _n(e,t){return e.start>=t.start&&e.end<=t.end?[e]:e.end<=t.start||e.start>=t.end||e.kind==="template"?
[]:Me(e).flatMap(r=>_n(r,t))}function Wf(e){let t=e.replace(/"(?:\\.|[^"\\])*"|(#|\/\/).*/g,"");return t.replace(/[^([{]/g,"").length===t.replace(/[^)\]}]/g,"").length}function ut(e,t,r,i){let s=f=>e.
slice(f.start,f.end);if(i+ot(t)<=Pf)return s(t);let n=`${r}  `,l=(f,c,d="")=>f+ut(e,c,n,n.length+f.length+d.length)+d,o=(f,c,d)=>`${f}
${c.map(p=>`${n}${p}
`).join("")}${r}${d}`;switch(t.kind){case"call":{let[f,...c]=t.args;if(f&&!c.length&&!t.expands&&/^(for|tuple|object)$/.test(f.kind))return`${t.name}(${ut(e,f,r,i+t.name.length+2)})`;let d=t.args.map(
(p,h)=>l("",p,t.expands&&h===c.length?"...":","));return o(`${t.name}(`,d,")")}case"tuple":return o("[",t.items.map(f=>l("",f,",")),"]");case"object":return o("{",t.items.map(({key:f,value:c})=>l(`${s(
f)} = `,c)),"}");case"for":{let f=[l(`for ${t.keyName?`${t.keyName}, `:""}${t.valueName} in `,t.collection," :"),l(t.key?`${s(t.key)} => `:"",t.value,t.groups?"...":""),...t.condition?[l("if ",t.condition)]:
[]];return t.key?o("{",f,"}"):o("[",f,"]")}case"conditional":return o("(",[l("",t.condition),l("? ",t.yes),l(": ",t.no)],")");case"operation":{let[f,c]=t.operands;return f&&c?o("(",[l("",f,` ${t.operator}`),
l("",c)],")"):s(t)}case"parentheses":case"template":{let f=S(t)===t?"":ut(e,S(t),r,i+2);return f.includes(`
`)?f:s(t)}case"index":return ot(t.key)>ot(t.of)?o(`${s(t.of)}[`,[l("",t.key)],"]"):u(t.of);case"attribute":case"splat":return u(t.of);default:return s(t)}function u(f){let c=e.slice(f.end,t.end);return ut(
e,f,r,i+c.length)+c}}var En=132,Lf=24,xe=class{constructor(e){this.tree=e}tree;edits=new Map;endings=new Map;replace(e,{start:t,end:r},i){(0,a.x)(this.edits,e,{start:t,end:r,text:i})}insert(e,t,r){this.
replace(e,{start:t,end:t},r)}addBlock(e,t){(0,a.x)(this.endings,e,t)}include(e){for(let[t,r]of e.edits)for(let i of r)(0,a.x)(this.edits,t,i);for(let[t,r]of e.endings)for(let i of r)this.addBlock(t,i)}apply(){
let e=new Map;for(let t of new Set([...this.edits.keys(),...this.endings.keys()])){let{text:r,encoding:i}=this.tree.read(t)??{text:"",encoding:"utf8"},s=(r||(this.tree.root.files[0]?.text??"")).includes(
`\r
`)?`\r
`:`
`,n=[...this.edits.get(t)??[],...this.ending(t,r)],l=v=>{let g=v.replace(/\r?\n/g,s);if(i==="latin1"&&/[^\0-\xff]/.test(g))throw new a.f(`${t} is not UTF-8, and cannot hold the new keys`);return g},o=(v,g)=>Kf(
v,g.map(y=>({...y,text:l(y.text)}))),{parser:u}=this.tree,f=([v,g])=>_f(v,u.tokens(v),g),[c,d]=o(r,n),p=f([c,d]),h=u.parse(p,t),m="errorAt"in h?[]:zf(p,h,Bf(c,d));e.set(t,{text:m.length?f(o(p,m)):p,encoding:i})}
return this.tree.withFiles(e)}ending(e,t){let r=this.endings.get(e);if(!r)return[];let i=!t.trim()||/\n\r?\n$/.test(t)?"":t.endsWith(`
`)?`
`:`

`;return[{start:t.length,end:t.length,text:`${i}${(0,a.z)(r).join(`

`)}
`}]}};function Kf(e,t){let r=[...(0,a.w)(t,({start:l,end:o,text:u})=>`${l} ${o} ${u}`).values()].map(([l])=>l),i=[],s="",n=0;for(let l of r.sort((o,u)=>o.start-u.start||o.end-u.end)){if(l.start<n)throw new a.f(
"two of its changes fall on the same expression");s+=e.slice(n,l.start);let o=s.length+Rf(e.slice(l.start,l.end),l.text);s+=l.text,i.push({start:o,end:s.length,room:Df(e,l)}),n=l.end}return[s+e.slice(
n),i]}function Rf(e,t){let r=0;for(;r<e.length&&r<t.length-1&&e[r]===t[r];)r++;return e.slice(0,r).lastIndexOf(`
`)+1}function Df(e,{start:t,end:r}){if(t===r)return En;let i=e.indexOf(`
`,r);return e.slice(e.lastIndexOf(`
`,t)+1,i<0?void 0:i).split(`
`).reduce((s,{length:n})=>n>120?Math.max(s,n+Lf):s,En)}function Bf(e,t){let r=new Map,[i,s]=[0,0],n=l=>{for(;s<l;s++)e[s]===`
`&&i++;return i};for(let{start:l,end:o,room:u}of t)for(let f=n(l),c=n(o);f<=c;f++)r.set(f,u);return r}var Se=e=>e.toLowerCase().match(/[a-z\d]+/g)??[],ie=e=>e.replace(/ies$/,"y").replace(/(x|ss|ch|sh|alias)es$/,
"$1").replace(/(?<!s|u|alia|\bdn|_dn|http|k8)s$/,"");function ye(e){return ie(e)!==e?e:/[^aeou]y$/.test(e)?`${e.slice(0,-1)}ies`:/(s|x|ch|sh)$/.test(e)?`${e}es`:`${e}s`}function F(...e){let t=e.flatMap(
Se),r=(i,s)=>t.findLastIndex(n=>ie(n)===ie(i))===s;return t.filter(r).join("_").replace(/^(?=\d)/,"_")}var Uf=/^(this|main|default|all)$/,qf=/^(compute|ec2|ecr|eks|efs|ebs|iam|lb|alb|s3|route53|user|assigned)$/;
function se({block:e}){let t=Se(e.labels.at(-1)?.replace(Uf,"")??""),r=Cn(e),i=t.length>0&&[ie(t.at(-1)??""),"instance"].includes(String(r.at(-1)))?[]:r.slice(t.length>2||t.includes(r[0]??"")?-1:0);return ie(
F(...t.slice(-4),...i)||"instance")}function Cn({type:e,labels:t}){let r=e==="module"||/^(terraform_data|null_resource)$/.test(t[0]??"")?[]:Se(t[0]??"").slice(1),i=r.filter((s,n)=>!qf.test(s)||n===r.length-
1);return i.slice(/^(association|attachment)$/.test(i.at(-1)??"")?-1:-2)}function Zt(e){let t=se(e).split("_"),r=Cn(e.block);return(r.length&&(t.length>3||t.length>2&&t.at(-1)!==r.at(-1))?r:t).join(" ")}
function Xt(e){let[,t]=/\b(?:var|local|module\.[\w-]+)((?:\.[\w-]+)+)/.exec(e)??[],[,r,i]=/\b(?:data\.)?[a-z]+_(\w+)\.[\w-]+(?:\.(\w+))?/.exec(e)??[],s=r&&(i&&i!=="names"?F(ie(r),i):r);return t?.split(
".").at(-1)??s??"items"}function Re(e,t){let r=Se(Xt(e));if(r.some(s=>/^(zones|azs)$/.test(s))&&typeof t!="object")return r.includes("azs")?"az":"zone";if((0,a.la)(t)&&!/^(prefixes|ranges|subnets)$/.test(
r.at(-1)??""))return"cidr";if(typeof t=="string"&&(0,a.Ga)("",["value"],t)==="zone")return"zone";let i=r.findLast(s=>/^[a-z]/.test(s)&&ie(s)!==s);return e.startsWith("keys(")?!i||/^(cidrs|ranges|prefixes|ids|arns)$/.
test(i)&&!(0,a.la)(t)?"key":ie(i):i?ie(i):"item"}function Xe(e,t){let r=t.replace(/"[^"$]*"/g,""),i=l=>new RegExp(`(?<![\\w.])${l}(?![\\w(])`).test(r),s=/^(var|local|data|module|each|count|self|path|terraform|for|in|if|null|true|false)$/,
n=e==="i"?["j","n","position"]:["item","entry",`${e}_item`];return[e,...n].find(l=>!s.test(l)&&!i(l))??`${e}_`}var Vf=["all","own","other","more","extra","further"],Pn=class{given=new Set;fresh(e,t,r){
let i=l=>{let o=`${t}.${l}`;return!(e.locals.has(o)||e.sites.has(o)||e.opaque.some(({text:u})=>u.includes(l)))&&!this.given.has(`${e.dir} ${o}`)},s=Vf.flatMap(l=>r.map(o=>F(l,o))),n=[...r,...s].find(i);
if(!n)throw new a.f(`it finds no free name like ${t}.${r[0]}`);return this.given.add(`${e.dir} ${t}.${n}`),n}};function ft(e){let t=L(e.block).expr,{file:r,expr:i}=$e(K(e,t)),s=k=>N(r,k),n=i.kind==="c\
onditional"&&Gf(i.no)&&!/\bnull\b/.test(s(i.condition)),[l,o]=n?[S(i.yes),i.condition]:[i],u=(k,w,$)=>{let x=Xe(Re(k),`${k} ${w}`);return{position:w,element:x,list:k,key:w,value:x,condition:"",ownCondition:"",
...$}},[f,c]=P(l,"zipmap")??[];if(!o&&f&&c&&s(f)===`range(length(${s(c)}))`)return u(s(c),"i",{file:r,expr:l});let d=S(P(l,"toset")?.[0]??l);if(d.kind!=="for"||d.groups){let k=N(e.file,t),w=t.kind==="\
conditional"||t.kind==="operation";return u(w?`(${k})`:k,Xe("key",k),{file:e.file,expr:t})}let{keyName:p,valueName:h,collection:m,key:v,value:g,condition:y}=d,b=k=>k?` if ${s(k)}`:"";return{position:p,
element:h,list:s(m),key:s(v??g),value:s(g),condition:o&&y?` if (${s(o)}) && (${s(y)})`:b(o??y),ownCondition:b(y),file:r,expr:l}}var Gf=e=>(e.kind==="object"||e.kind==="tuple")&&!e.items.length,ti=({key:e,
position:t})=>e.replace(/^tostring\((\w+)\)$|^"\$\{(\w+)\}"$/,"$1$2")===t,Jf=({file:e,expr:t})=>({text:e.text,expr:t}),Hf=/^(keys|values|sort|reverse|tolist)$/;function Qt(e){let t=S(e);return t.kind===
"splat"?Qt(t.of):t.kind==="call"&&Hf.test(t.name)&&t.args[0]?Qt(t.args[0]):t}var zn=({text:e,expr:t})=>`length(${X({text:e,expr:Qt(t)})})`;function Qe(e,t=12){let r=$e(e),{expr:i,file:s,module:n}=r,l=d=>Qe(
{...r,expr:d},t-1),o=d=>X({text:s.text,expr:d}),u=T(i);if(typeof u=="number")return{kind:"number",value:u,id:String(u)};if(t<=0)return{kind:"other",of:[],id:o(i)};let[f]=P(i,"length")??[];if(f){let d=n.
sites.get(A(Qt($e({...r,expr:f}).expr))??""),p=d&&/^(resource|module)$/.test(d.block.type)&&O(d.block,"count");if(p)return Qe(K(d,p.expr),t-1);let h=Jf({...r,expr:S(f)});return{kind:"length",list:re(h),
id:zn(h)}}let c=P(i,"min")??Yf(i,o);return c?Fn("least","min",c.map(l)):i.kind==="conditional"?Fn("choice",o(i.condition),[i.yes,i.no].map(l)):{kind:"other",of:_(i).filter(d=>P(d,"length")||A(d)?.startsWith(
"local.")).filter(d=>d!==i).map(l),id:o(i)}}var Fn=(e,t,r)=>({kind:e,of:r,id:`${t}(${r.map(({id:i})=>i)})`});function Yf(e,t){let r=e.kind==="conditional"?S(e.condition):void 0;if(e.kind!=="conditiona\
l"||r?.kind!=="operation"||!/^[<>]=?$/.test(r.operator))return;let i=r.operator.startsWith("<")?r.operands:r.operands.toReversed();return String(i.map(t))===String([e.yes,e.no].map(t))?[e.yes,e.no]:void 0}
var ke=e=>O(e.block,"count")?.expr;function de(e){let t=ke(e);return t&&Qe(K(e,t))}var De=e=>e.kind==="length"?[e]:e.kind==="number"?[]:e.of.flatMap(De),er=e=>e.kind==="choice"?e.of.flatMap(er):e.id===
"0"?[]:[e];function ri(e){let t=e.kind==="choice"?e.of.filter(({id:r})=>r!=="0"):[];return t.length===1?ri(t[0]):e.id}function ii(e,t){if(ri(e)===ri(t))return!0;let r=(i,{id:s})=>i.id===s||i.id==="1"||
i.kind==="least"&&i.of.some(n=>n.id===s);return er(t).every(i=>er(e).every(s=>r(s,i)))}function Zf(e){let t=S(e);if(t.kind!=="conditional")return{number:t};let{condition:r,yes:i,no:s}=t;return T(s)===
0?{number:S(i),condition:r}:T(i)===0?{number:S(s),condition:r,isNegated:!0}:{number:t}}function Xf(e){let t=de(e);return t?.kind==="choice"&&er(t).every(({id:r})=>r==="1")}function Qf(e,t,r,i){let s=f=>f.
kind==="operation"&&f.operator==="&&"&&!r?f.operands.flatMap(s):[f],n=f=>{let c=S(f);if(c.kind!=="operation"||c.operator!==(r?"==":">"))return!1;let[d,p]=c.operands;return T(p)===0&&!!d&&Qe(K(e,d)).id===
i.id},l=S(t),o=s(l).filter(f=>!n(f)).map(f=>re({text:e.file.text,expr:f})).join(" && ").replace(/\blength\((\w+\.[\w-]+)(?:\[\*\]|\.\*)[\w.]*\)/g,(f,c)=>e.module.sites.get(c)?.block.type==="resource"?
`length(${c})`:f);if(!o)return;let u=l.kind==="conditional"||r&&l.kind==="operation";return(r?"!":"")+(u?`(${o})`:o)}var Wn=["name","availability_zone","availability_zone_id","zone","cidr_block"];function tr(e,t){
let r=$e(t),{expr:i,file:s,module:n}=r,l=h=>re({text:s.text,expr:h}),o=h=>tr(e,{...r,expr:h}),[u]=P(i,"values")??[];if(u)return[`keys(${l(u)})`];let[f]=P(i,"tolist")??[];if(f)return o(f);if(i.kind==="\
splat")return o(i.of);if(i.kind==="tuple"){let h=i.items.map(m=>tc(N(s,m)));return h.every(Boolean)?[`[${h.map(m=>(0,a.l)(m??"")).join(", ")}]`]:[]}let c=P(i,"concat")?.map(h=>o(h)[0]);if(c)return c.every(
Boolean)?[`concat(${c.join(", ")})`]:[];if(i.kind==="for"&&!i.key){let{keyName:h="key",valueName:m,collection:v,condition:g}=i,y=(w,$)=>`[for ${w} in ${l(v)} : ${$}${g?` if ${l(g)}`:""}]`,b=i.keyName?
`${h}, ${m}`:m,k=ln({...r,expr:v});return g?[y(b,m),y(`${h}, ${m}`,h)]:[...k?[]:[`keys(${l(v)})`],l(v),y(m,`${m}.name`),...o(v)]}let d=n.sites.get(A(i)??""),p=d?.block.type==="resource"?de(d):void 0;if(d&&
p){let h=Wn.filter(m=>O(d.block,m));return[...p.kind==="length"?[p.list]:[],...h.map(m=>`${d.name}[*].${m}`)]}return ec(e,r)}function ec(e,{expr:t,module:r,calls:i}){let s=_(t).find(p=>{let h=r.sites.
get(A(p)??"");return h&&B(h)}),n=s&&r.sites.get(A(s)??"");if(!n)return[];let l=n.block.attributes.filter(({expr:p})=>S(p).kind==="attribute").map(({expr:p})=>N(n.file,S(p))),o=e.moduleOf([...i,n]),u=p=>{
let h=o?.sites.get(`output.${p}`),m=h&&O(h.block,"value")?.expr,v=m?_(m).filter(({kind:g})=>g==="splat"):[];return h?v.map(g=>N(h.file,g).replace(".*.","[*].")):[]},[f,...c]=s.parent?.kind==="attribut\
e"?u(s.parent.name):[],d=(f&&!c.length?Wn.map(p=>f.replace(/\w+$/,p)):[]).flatMap(p=>[...o?.effective.outputs??[]].filter(h=>String(u(h))===p));return[...l,...l.map(p=>`keys(${p})`),...d.map(p=>`${n.name}\
.${p}`)]}function tc(e){let[,t,r]=/^(?:data\.)?(?!var\.|local\.)\w+\.([\w-]+)(?:\["([\w.-]+)"\])?\.\w+$/.exec(e)??[];return r??t}var si=e=>Q(e.block).filter(t=>t!==L(e.block)).flatMap(({name:t,expr:r})=>_(
r).map(i=>({text:e.file.text,expr:i,argument:t}))).filter(({expr:t})=>/^(count\.index|each\.(key|value))$/.test(A(t)??""));function rc(e,t,r,i){let s=r.filter(({module:u})=>u===t.module).flatMap(si),n=si(
t).flatMap(u=>sc(e,t,u,i)),l=[...nc(t),...ac(e,t,i),...n,...lc(e,t)].flatMap(u=>Ln(e,t,u)),o=(0,a.w)(l,({source:u})=>X(I(e.tree,u)));return Array.from(o,([u,f])=>{let{source:c,field:d}=f.find(({feeds:h})=>h.
length)??f[0],p=(0,a.z)(f.flatMap(h=>h.feeds));return{source:oc(t,s,c,d,u),field:d,feeds:p}})}function ic(e){let t=si(e).flatMap(({expr:r})=>{let i=r.parent,[s]=(i&&P(i,"element"))??[],n=o=>re({text:e.
file.text,expr:o});if(s)return[`floor(count.index / length(${n(s.kind==="splat"?s.of:s)}))`];let l=i?.kind==="operation"&&i.operands[0]===r?i.operands[1]:void 0;return i?.kind!=="operation"||!l?[]:i.operator===
"%"?[`floor(count.index / ${n(l)})`]:i.operator==="/"?[`count.index % ${n(l)}`]:[]});return(0,a.z)(t).map(r=>({source:r,feeds:[]}))}function ct(e,t){let r=S(t),i=e.module.sites.get(A(r.kind==="splat"?
r.of:r)??"");return i&&/^(resource|module)$/.test(i.block.type)?i:void 0}function sc(e,t,{expr:r,argument:i},s){let n=A(r)==="each.value"?ni(r).expr:r,l=Ht(n),o=l&&H(l),u=b=>re({text:t.file.text,expr:b}),
f=b=>{let{field:k}=ni(b);return{source:u(b)+(k?`.${k}`:""),field:k,feeds:[i]}},c=A(r)==="each.value"?[f(r)]:[],d=n.parent&&P(n.parent,"lookup")?.[1]===n?[f(n.parent)]:[];if(!l||!o)return[...c,...d];let p=u(
o.key),h=ct(t,o.list),m=h&&l.kind==="call"&&o.key===n?`${p} % length(${h.name})`:p,v=h&&s(h.name,m);if(v)return[...c,...v.map(b=>({...b,feeds:[i]}))];let g=tr(e.tree,K(t,o.list)).map(b=>({source:l.kind===
"call"?`element(${b}, ${p})`:`${b}[${p}]`,feeds:[i]})),y=V(K(t,o.list)).some(b=>{let k=ue(b)?.block;return k?.type==="data"&&b.expr===S(o.list)&&L(k)});return[...c,...h||y?[]:[f(l)],...g]}function nc(e){
let t=de(e);return t?De(t).map(({list:r})=>/^[\w.-]+$|^\w+\(.*\)$|^\[/s.test(r)?r:`(${r})`).flatMap(r=>[r,`keys(${r})`]).map(r=>({source:`${r}[count.index]`,feeds:[]})):[{source:"each.value",feeds:[]}]}
function ac(e,t,r){let i=L(t.block)?.name==="for_each"?ft(t):void 0,s=i&&ti(i)&&ct(t,I(e.tree,i.list).expr);return s&&r(s.name,"each.key")||[]}function lc(e,t){if(L(t.block)?.name!=="for_each")return[];
let r=String(e.sampleOf(t,I(e.tree,"each.key").expr)),[i,s]=[/^\d+([-_.:])./,/.([-_.:])\d+$/].map(n=>n.exec(r)?.[1]?.replace(".","[.]"));return[...i?[`^[0-9]+${i}`]:[],...s?[`${s}[0-9]+$`]:[]].map(n=>({
source:`replace(each.key, "/${n}/", "")`,field:"key",feeds:[]}))}function ni(e){let t=e.parent;if(t?.kind==="attribute")return{expr:t,field:t.name};let[r,i]=t?.kind==="index"?[t.of,t.key]:(t&&P(t,"loo\
kup"))??[],s=r===e?T(i):void 0;return t&&typeof s=="string"&&/^[A-Za-z_][\w-]*$/.test(s)?{expr:t,field:s}:{expr:e,field:void 0}}function Ln(e,t,r,i=2){let s=e.sampleOf(t,I(e.tree,r.source).expr);if(typeof s!=
"object"||s===null)return[r];let n=ge(e.tree,r.source),l=Array.isArray(s)&&!r.field&&s.length<=4,o=(0,a.Kb)(s)?Object.keys(s).filter(u=>/^[A-Za-z_]\w*$/.test(u)&&(!r.field||u==="name")).map(u=>({source:`${n}\
.${u}`,field:u,feeds:[]})):(l?s:[]).map((u,f)=>({source:`${n}[${f}]`,feeds:r.feeds}));return i?o.flatMap(u=>Ln(e,t,u,i-1)):[]}function oc(e,t,r,i,s){let n=L(e.block)?.name==="count"?"count.index":"eac\
h.key";if(!i||!s.endsWith(`.${i}`))return r;if(uc(e,r,i))return`coalesce(${r}, ${n})`;let l=t.flatMap(({expr:c,text:d})=>{let p=Le(c)?Ht(c):c;return p&&`${X({text:d,expr:p})}.${i}`===s?ni(p):[]}).filter(
c=>c.field===i),o=({expr:c})=>P(c,"lookup")?.length===3||ve(c,d=>P(d,"try")!==void 0);if(!l.length||!l.every(o))return r;let u=l.map(({expr:c})=>T(P(c,"lookup")?.[2])),f=/name/.test(i)?void 0:u.find(c=>typeof c==
"number"||c&&c!==!0);return`try(${r}, ${f===void 0?n:te(f)})`}function uc(e,t,r){let i=e.module.sites.get(/\bvar\.[\w-]+/.exec(t)?.[0]??""),s=i&&O(i.block,"type");return!!s&&new RegExp(`\\b${r}\\s*=\\s*\
optional\\(\\w+\\)`).test(N(i.file,s))}var fc=class{constructor(e){this.holdsEntry=e}holdsEntry;byId=new Map;isSettled=!1;get values(){return[...this.byId.values()]}want(e,t){this.isSettled||this.byId.
set(e,t())}read(e){let t=this.byId.get(e);return t&&(this.byId.size===1?"each.value":`each.value.${t.field}`)}settle(){this.isSettled=!0;let e=()=>(0,a.A)(this.values.map(({field:t})=>t));if(!e())for(let t of this.
values)t.field=ie(F(Xt(t.source())));(this.holdsEntry||!e())&&this.byId.clear()}};function Kn({blocks:e},t){let r=({parent:i})=>i?.kind==="conditional"||i?.kind==="for"||i?.kind==="template"&&!i.isPlain||
i?.kind==="call"&&/^(try|can)$/.test(i.name);return!e.some(({type:i})=>i==="dynamic")&&!ve(t,r)}function cc(e){let t=H(e);return!!t&&ai(t.key)&&q(t.list).every(r=>/^(var|local)\./.test(r))}function ai(e){
let t=q(e);return t.every(r=>/^(var|local|count)\./.test(r))&&!_(e).some(H)&&t.includes("count.index")}var Rn=(e,t)=>Q(e.block).flatMap(({expr:r})=>_(r)).map(H).find(r=>r&&ai(r.key)&&ct(e,r.list)===t)?.
key;function dc(e,t,{site:r,index:i,leader:s},n){let l=e.scopeOf(t.newModule),o=l?.instances(s)?.length;if(!l||!o||!t.olds.every(a._))return;let u=(0,a.w)(t.news.filter(a._),({key:c})=>{let d=l.evaluate(
i,l.instances(r)?.[Number(c)]);return typeof d=="number"?d%o:void 0}),f=new Map;for(let c of t.olds){let d=e.detection.matching.links.from(c),p=d.find(y=>e.tree.siteOf(y.target.block)===s)?.target,h=p&&
n(p),m=y=>(0,a.Ja)(c,y).every(({path:b,to:k})=>k===void 0||(0,a.Fa)(b)||d.some(w=>(0,a.Ka)(w.path,b))),v=h?u.get(Number(h.key))??[]:[],g=v.findIndex(m);if(!p||h&&g<0)return;f.set(c,h&&v.splice(g,1)[0])}
return f}var dt=e=>Q(e.block).flatMap(({expr:t})=>_(t)).flatMap(t=>{let r=H(t);return r&&Le(r.key)&&ct(e,r.list)||[]}),pc=e=>Q(e.block).flatMap(({expr:t})=>_(t)).some(t=>{let[r,i]=P(t,"element")??[];if(!r||
!i||!Le(i))return!1;let s=ct(e,r),[n,l]=[de(e),s&&de(s)];return V(K(e,r)).some(o=>/^(resource|module)$/.test(ue(o)?.block.type??""))&&!(l&&ii(n,l))}),hc=class{constructor(e,t){this.context=e,this.sites=
new Set(t.map(({block:r})=>e.siteOf(r)));for(let r of this.dealtOut())this.leaveInPlace(r);for(let r of this.sites){let i=dt(r);for(let s of ke(r)?r.module.sites.values():[])this.sites.has(s)||this.staying.
has(s)||!ke(s)||s.block.type==="data"||((i.includes(s)||dt(s).includes(r))&&this.takeAlong(s,r),this.sites.has(s)||this.takeProductAlong(s,r),!this.sites.has(s)&&!i.includes(s)&&this.takeFactorAlong(s,
r))}}context;sites;leaders=new Map;staying=new Set;followed=new Map;get series(){return[...this.sites].flatMap(e=>this.context.seriesAt(e))}destinationOf(e){let{matching:t}=this.context.detection;return this.
followed.has(e)?this.followed.get(e):t.destinationOf(e)}homeOf=e=>this.followed.has(e)||this.context.detection.fateOf(e)!=="intended"?this.destinationOf(e):void 0;get followers(){return new Map([...this.
followed].filter(e=>(0,a._)(e[0])))}groups(e){let{context:t}=this,r=new a.E,i=n=>[n.newModule.address,n.news.length,...(0,a.Ya)(t.detection.matching,n)].join(" "),s=e.map(n=>n.filter(({block:l})=>this.
sites.has(t.siteOf(l))));for(let[n,...l]of s.flatMap(o=>[...(0,a.w)(o,i).values()]))for(let{block:o}of l)r.join(t.siteOf(n.block),t.siteOf(o));for(let[n,l]of this.leaders)r.join(l,n);return r.split(this.
sites)}send(e,t){this.followed.set(e,t)}dealtOut(){let e=r=>{let i=de(r),s=this.context.seriesAt(r).every(({olds:n,news:l})=>n.length===l.length);return!!i&&!De(i).length&&s&&!B(r)},t=new Set([...this.
sites].filter(r=>e(r)&&pc(r)));for(let r of t)for(let i of this.sites)e(i)&&dt(i).includes(r)&&t.add(i);return[...t]}leaveInPlace(e){this.sites.delete(e),this.staying.add(e);for(let t of this.context.
seriesAt(e).flatMap(({olds:r})=>r.filter(a._)))this.followed.set(t,this.homeOf(t)&&t)}takeProductAlong(e,t){let{context:r}=this,{detection:i}=r,s=Rn(e,t),n=r.seriesAt(e);if(!s||!n.length||n.some(o=>i.
matching.isShifted(o))||!this.countSameList(e,t))return;let l=n.map(o=>dc(r,o,{site:e,index:s,leader:t},this.homeOf));if(l.every(a.B)){this.sites.add(e),this.leaders.set(e,t);for(let[o,u]of l.flatMap(
f=>[...f]))this.followed.set(o,u)}}takeFactorAlong(e,t){!Rn(t,e)||!this.context.seriesAt(e).length||this.context.experiments.driversOf(e).some(({value:r})=>typeof r!="number")&&this.countSameList(e,t)&&
this.sites.add(e)}countSameList(e,t){let{experiments:r}=this.context;return r.driversOf(e).some(i=>r.driversOf(t).includes(i))}takeAlong(e,t){let{context:r}=this,[i,s]=[e,t].map(de),n=(0,a.w)(r.seriesAt(
t),({module:u})=>u),l=r.seriesAt(e).map(u=>{let f=n.get(u.module)?.[0];return f?.olds.length===u.olds.length&&f.news.length===u.news.length&&!r.detection.matching.isShifted(u)?[u,f]:void 0}),o=l.length?
this.countSameList(e,t):ii(i,s)&&De(i).length>0;if(!(l.includes(void 0)||!o)){this.sites.add(e),this.leaders.set(e,t);for(let[u,f]of l.filter(c=>c!==void 0))this.follow(u,f)}}follow(e,t){let r=t.olds.
map(i=>t.news.indexOf(this.destinationOf(i)));for(let[i,s]of e.olds.entries()){let n=r[i]===-1&&!r.includes(i)?i:r[i],l=e.news[n];if(l!==this.context.detection.matching.destinationOf(s)){this.followed.
set(s,l);for(let[o,u]of(0,a.$)(s))this.followed.set(u,l&&(0,a.$)(l).get(o))}}}},mc=60,gc=/^(count|quantity|num|number|len|length|of|max|min|total)$/,vc=class{constructor(e,t,r,i){this.context=e,this.lead=
t,this.parts=r,this.locals=i;let s=r.flatMap(({text:u,expr:f,given:c})=>c&&u.includes("[count.index]")?[I(e.tree,`var.${c.beside}`)]:_(f).filter(d=>A(d)==="count.index"&&!yc(d)).map(({parent:d})=>{let p=d&&
H(d);return p&&Le(p.key)?{text:u,expr:S(p.list)}:void 0})),[n]=new Set(s.map(u=>u&&X(u))).size===1?s:[];this.source=n&&re(n),this.sourceId=n&&X(n);let l=n&&I(e.tree,`${ge(e.tree,re(n))}[count.index]`),
o=l&&e.sampleOf(t,l.expr);this.noun=this.source?Re(this.source,o):"key",this.isPlain=!n||this.of("entry","i")==="entry",this.isText=!n||typeof o=="string"}context;lead;parts;locals;source;noun;isPlain;isText;sourceId;bySize=new Map;get memberNoun(){
return/^(key|item|cidr|range|prefix|name|id)$/.test(this.noun)?se(this.lead):this.noun}get numberNoun(){return this.isPlain&&!this.isText?"offset":"number"}isEntry(e,t){let r=H(e);return!!r&&Le(r.key)&&
X({text:t,expr:r.list})===this.sourceId}of(e,t){if(!this.source)return e;let r=i=>R(i,(s,n,l)=>this.isEntry(s,l)?e:A(s)==="count.index"?t:void 0);return We(this.parts.map(r))}loop(e,t,r){let i=`${t} ${e}\
 ${this.parts.map(({source:o})=>o)}`,[s,n]=[Xe("i",i),Xe(this.noun,i)],l=r(this.of(n,s),n,s);return`for ${new RegExp(`(?<![\\w.])${s}(?!\\w)`).test(l.replace(/"[^"$]*"/g,""))?`${s}, `:""}${n} in ${e} \
: ${l}`}get all(){return this.source&&!this.isOptional(this.source)?this.whole(this.source):void 0}membersOf(e){return(0,a.y)(this.bySize,de(e).id,()=>{let{context:t,source:r}=this,i=S(ke(e)),{number:s,
condition:n,isNegated:l}=Zf(i),o=Qe(K(e,s)),u=r&&o.id===zn(I(t.tree,r));if(!n)return u?this.whole(r):this.leading(e,i);if(!t.isPublic(e,n))throw Dn(e);let f=Qf(e,n,l,o);if(u&&f&&(this.isOptional(r)||/\bnull\b|\b(can|try)\(/.
test(f)))return this.isText?this.named(e,i,`${f} ? ${r} : []`):this.leading(e,i,!1);let c=this.bySize.has(o.id)||A(s)?.startsWith("local.")&&De(o).length>0;if(!u&&!c)return this.leading(e,i);let d=u?this.
whole(r):(0,a.y)(this.bySize,o.id,()=>this.leading(e,s)),p=[f,d.guard].filter(a.B),h=p.map(m=>ge(t.tree,m)).join(" && ");return{list:d.list,guard:p.length>1?h:p[0]}})}whole(e){let t=[se(this.lead),Xt(
e)].map(s=>F(s,ye(this.noun))),r=q(I(this.context.tree,e).expr).some(s=>/^(resource|module)$/.test(this.lead.module.sites.get(s)?.block.type??"")),i=e.length>mc||r&&e.includes("*");return{list:s=>i?this.
locals.named(e,t,s):e,guard:void 0}}leading(e,t,r=!0){let{source:i,context:s}=this,n=this.countText(e,t,Qe(K(e,t))),l=Xe("i",`${n} ${this.parts.map(({source:c})=>c)}`),o=c=>R(c,d=>Le(d)?l:void 0),u=i?
`${ge(s.tree,i)}[${l}]`:We(this.parts.map(o)),f=r&&i&&!this.isOptional(i)?`slice(${i}, 0, ${n})`:`[for ${l} in range(${n}) : ${u}]`;return this.named(e,t,f)}named(e,t,r){let i=Se(A(t)?.split(".")[1]??
"").filter(n=>n.length>1&&!gc.test(n)),s=[...i.length?[ie(i.join("_"))]:[],se(e),e.name].map(n=>F(n,ye(this.noun)));return{list:n=>this.locals.named(r,s,n),guard:void 0}}countText(e,t,r){let i=re({text:e.
file.text,expr:t});if(this.context.isPublic(e,t))return i;let s=r.kind==="length"&&e.module.sites.get(r.list);if(!s||T(O(s.block,"sensitive")?.expr)!==!0)throw Dn(e);return`nonsensitive(length(${s.name}\
))`}isOptional(e){let{expr:t}=I(this.context.tree,e);return V(K(this.lead,t)).some(r=>{let i=ue(r)?.block;return i?.type==="variable"?T(O(i,"default")?.expr)===null:!!i&&r.expr.parent?.kind==="index"&&
_(t).includes(r.expr)})}},yc=e=>e.parent?.kind==="call"&&/^(try|coalesce)$/.test(e.parent.name),Dn=e=>new a.f(`the count of ${e.name} is sensitive, which a for_each may not be`),kc=40,bc=80,pt=class{constructor(e,t,r,i,s,n){
this.context=e,this.sites=t,this.lead=r,this.parts=i,this.writing=s,this.locals=n,this.key=new vc(e,r,i,n);let l=({block:u})=>q(L(u).expr).some(f=>t.some(c=>c.name===f)),o=t.toSorted((u,f)=>Number(l(u))-
Number(l(f)));this.members=new Map(o.map(u=>[u,this.key.membersOf(u)]))}context;sites;lead;parts;writing;locals;key;members;eachValues=new Map;listings=new Map;isSettled=!1;membersOf(e){return this.members.
get(e)}valueIn(e){return(0,a.y)(this.eachValues,e,()=>new fc(!this.key.isText))}inside(e,t){let{key:r,parts:i,context:s,lead:n}=this,l=this.valueIn(e),[o]=i.filter(({expr:f})=>i.length===1&&typeof s.sampleOf(
n,f)=="string"),u=o&&X(o);return(f,c,d)=>{if(A(f)==="count.index")return this.positionIn(e);if(!/^(index|attribute|call)$/.test(f.kind)||!q(f).includes("count.index"))return;let p=X({text:d,expr:f});return p===
u?"each.key":r.isEntry(f,d)?(l.holdsEntry=!0,"each.value"):(Kn(t,f)&&cc(f)&&s.isPublic(e,f)&&l.want(p,()=>({source:()=>re({text:d,expr:f}),field:Re(re({text:d,expr:H(f)?.list}),s.sampleOf(e,f))})),l.read(
p))}}linkedKeyIn(e,t,r,i,s){let n=re({text:t.file.text,expr:H(r)?.key}),l=`${i.name} ${r.kind} ${n}`,o=()=>s.keyAt(i,n,r.kind==="call");return s.key.isPlain&&Kn(t,r)&&this.valueIn(e).want(l,()=>({source:o,
field:se(i)})),this.valueIn(e).read(l)}settle(){this.isSettled=!0;for(let e of this.eachValues.values())e.settle()}positionIn(e){let{key:t}=this;if(t.isPlain)return`index(${this.membersOf(e).list(e)},\
 ${t.isText?"each.key":"each.value"})`;let r=this.mapOver(e,this.membersOf(e),(s,n)=>n),i=[t.noun,se(e)].map(s=>F(s,"positions"));return`${this.locals.named(r,i,e)}[each.key]`}numberIn(e,t){let{all:r,
memberNoun:i,numberNoun:s}=this.key,n=r&&this.mapOver(e,r,(l,o,u)=>`lookup(${t}, ${u}, ${o})`);return n&&`${this.locals.named(n,[F(i,ye(s))],e)}[each.key]`}pinnedValueIn(e,t,r,i,s){let n=We(this.parts.
map(({source:f})=>f)),l=`lookup(${t}, ${n}, ${re({text:e.file.text,expr:r})})`;this.valueIn(e).want(t,()=>({source:()=>l,field:i}));let o=this.valueIn(e).read(t);if(o)return o;let u=this.mapOver(e,this.
membersOf(e),(f,c)=>this.inLoop(l,f,c),l);return`${this.locals.named(u,s,e)}[each.key]`}inLoop(e,t,r){let{context:i,key:s,parts:n}=this,l=!s.source&&X(I(i.tree,We(n.map(o=>o.source))));return R(I(i.tree,
e),(o,u,f)=>s.isEntry(o,f)||l&&X({text:f,expr:o})===l?t:A(o)==="count.index"?r:void 0)}mapOver(e,t,r,i=""){let{guard:s}=t,n=t.list(e),l=s?` if ${s}`:"",o=`${s??""} ${this.valueIn(e).values.map(({source:u})=>u())}\
 ${i}`;return`{ ${this.key.loop(n,o,(u,f,c)=>`${u} => ${r(f,c,u)}${l}`)} }`}isOwnIndex(e,t,r,i){return!Le(t)||!this.sites.includes(e)?!1:!i||ii(de(e),de(r))}instanceAt(e,t,r){return this.key.isPlain?`${e.
name}[${this.keyAt(e,t,r)}]`:(this.listings.set(e,Number.POSITIVE_INFINITY),this.pick(this.namedList(e),t,r))}keyAt(e,t,r){return this.pick(this.membersOf(e).list(e),t,r)}pick(e,t,r){return r?`element\
(${e}, ${t})`:`${ge(this.context.tree,e)}[${t}]`}inOrder(e,t,r,i=!1){let{guard:s=""}=this.membersOf(e);this.isSettled||this.listings.set(e,(this.listings.get(e)??0)+1);let n=this.key.isPlain&&s.length<=
kc,l=this.key.isPlain&&!s?Number.POSITIVE_INFINITY:n?2:1;return!i&&(this.listings.get(e)??0)<=l?this.listOf(e,t,r):this.namedList(e)+(t&&`[*]${t}`)}asBefore(e,t,r=!1){return this.inOrder(e,"",t,r)}listOf(e,t,r){
let{list:i,guard:s}=this.membersOf(e),n=s?` if ${s}`:"";return`[${this.key.loop(i(e),`${r} ${s}`,l=>`${e.name}[${l}]${t}${n}`)}]`}namedList(e){let t=ye(se(e)),r=[F("ordered",t),F(t,"in_order")];return this.
locals.named(this.listOf(e,"",""),r,e,!0)}repetitionOf(e){let{key:t,context:r}=this,i=this.membersOf(e),{holdsEntry:s,values:n}=this.valueIn(e),[l,...o]=n;if(!l&&!s&&t.isPlain){let d=`toset(${yn(I(r.tree,
i.list(e)))})`;return i.guard?`${i.guard} ? ${d} : []`:d}let[u]=P(I(r.tree,i.list(e)).expr,"keys")??[],f=u&&i.list(e).slice(5,-1),c=d=>X(I(r.tree,d));return f&&l&&c(l.source())===c(`values(${f})[count\
.index]`)&&!o.length&&t.isPlain&&!i.guard?f:this.mapOver(e,i,(d,p)=>{let h=v=>this.inLoop(v(),d,p);if(!l)return d;let m=[l,...o].map(({field:v,source:g})=>`${v} = ${h(g)}`);return o.length?`{ ${m.join(
", ")} }`:h(l.source)})}declareRepetitions(e){let t=new Map;for(let[r,i]of(0,a.w)(this.sites,s=>this.repetitionOf(s))){let[s]=i,n=I(this.context.tree,r).expr.kind==="for",l=this.valueIn(s).values.length>
0,o=n&&(i.length>1&&!this.key.isPlain||l||r.length>bc);for(let u of i){let f=o?this.locals.named(r,this.namesOfMap(s,i),u):e(r);this.writing.edits.replace(u.file.path,L(u.block),`for_each = ${f}`),t.set(
u,f)}}return t}namesOfMap(e,t){let{key:r,parts:i}=this,s=i.length===1?r.isPlain?r.noun:i[0]?.field??"key":"key",n=ye(se(e)),l=o=>`${F(o)}_by_${ie(o).endsWith(s)?"key":s}`;return[...t.length>1&&!this.valueIn(
e).values.length&&r.source?[l(Xt(r.source))]:[],n,l(n)]}},wc=60,$c=class{constructor(e,t,r,i,s,n){this.context=e,this.sites=t,this.lead=r,this.parts=i,this.writing=s,this.locals=n,this.loops=new Map(t.
filter(l=>!this.chainsOn(l)).map(l=>[l,ft(l)])),this.loop=ft(r),this.spelledKey=We(i.map(l=>this.inLoopTerms(l)))}context;sites;lead;parts;writing;locals;loops;loop;spelledKey;get key(){return this.spelledKey.
length>wc?`${this.newKeys}[${this.loop.key}]`:this.spelledKey}get newKeys(){return this.namedMap(this.loop.key,this.spelledKey,"keys")}namedMap(e,t,r){let i=`{ ${this.header(e,t)} ${e} => ${t}${this.loop.
condition} }`;return this.locals.named(i,[F(se(this.lead),r),F(this.lead.name,r)],this.lead)}chainsOn(e){let t=A(S(L(e.block).expr));return this.sites.some(r=>r.name===t)}inLoopTerms(e){let{tree:t}=this.
context,{position:r,element:i,list:s,key:n,value:l}=this.loop,o=I(t,l),u=R(e,f=>{let c=f.kind==="attribute"&&A(f.of)==="each.value"&&o.expr.kind==="object"?o.expr.items.find(p=>p.key.kind==="literal"&&
p.key.value===f.name):void 0;if(c)return R({...o,expr:c.value});let d={"each.key":n,"each.value":l}[A(f)??""];return d&&ge(t,d.replace(/^tostring\((\w+)\)$/,"$1"))});return R(I(t,u),(f,c,d)=>H(f)&&X({
text:d,expr:f}).replace(/tonumber\((\w+)\)/,"$1")===`${s}[${r}]`?i:void 0)}header(...e){let{position:t,element:r,list:i,condition:s}=this.loop;return`for ${_(I(this.context.tree,`[${[...e,s.slice(4)].
filter(Boolean)}]`).expr).some(n=>n.kind==="variable"&&n.name===t)?`${t}, `:""}${r} in ${i} :`}inside(e){let[t]=this.parts.length===1&&e===this.lead?this.parts.map(X):[];return(r,i,s)=>{if(A(r)==="eac\
h.key"){let n=r.parent;return n&&(n.kind==="template"||n.kind==="call"||n.kind==="index"||n.kind==="operation"&&!n.operator.endsWith("="))?this.oldKey(e):`tostring(${this.oldKey(e)})`}return q(r).includes(
"each.key")&&X({text:s,expr:r})===t?"each.key":void 0}}oldKey(e){let{position:t,element:r,list:i,key:s,value:n}=this.loops.get(e)??{...this.loop,value:""};if(n===s)return"each.value";let{tree:l}=this.
context,o=Array.isArray(this.context.sampleOf(this.lead,I(l,i).expr));if(n!==r||!o)return`${this.namedMap(this.key,s,"positions")}[each.key]`;let u=R(I(l,s),Ze(r,"each.value"));return R(I(l,u),Ze(t??"",
`index(${i}, each.value)`))}isOwnIndex(e,t){return A(S(t))==="each.key"&&this.sites.includes(e)}instanceAt(e,t){let{position:r="",element:i,list:s}=this.loop,{tree:n}=this.context;if(!(ti(this.loop)&&
this.spelledKey===this.key))return`${e.name}[${this.newKeys}[${t}]]`;let l=t.replace(/^"(\d+)"$/,"$1"),o=R(I(n,this.key),Ze(i,`${ge(n,s)}[${r}]`));return`${e.name}[${R(I(n,o),Ze(r,ge(n,l)))}]`}inOrder(e,t){
return!this.context.scopesOf(e.module).every(r=>this.context.instances(r,e).length<10)||!ti(this.loop)?`values(${this.asBefore(e)})${t&&`[*]${t}`}`:`[${this.header(this.key)} ${e.name}[${this.key}]${t}${this.
loop.condition}]`}asBefore(e,t="",r=!1){let i=this.byOldKey(e);return r?this.locals.named(i,[`${ye(se(e))}_by_position`],e,!0):i}byOldKey(e){let{key:t,condition:r}=this.loop;return this.key!==this.spelledKey?
`{ for old_key, key in ${this.newKeys} : old_key => ${e.name}[key] }`:`{ ${this.header(t,this.key)} ${t} => ${e.name}[${this.key}]${r} }`}settle(){}declareRepetitions(e){let{edits:t}=this.writing,r=new Map;
for(let i of this.sites){let{expr:s}=L(i.block),n=this.loops.get(i);if(r.set(i,N(i.file,s)),!n)continue;let l=R(I(this.context.tree,n.value),Ze(n.element,this.loop.element)),o=h=>e(`{ ${this.header(this.
key,l)} ${this.key} => ${l}${h} }`),u=ve(n.expr,h=>h===s),f=u||this.onlyFeedsUs(A(S(s)));(u||!f)&&r.set(i,o(n.condition));let c=n.expr.kind==="for"&&l===n.value?n.expr.key:void 0,d=c&&N(n.file,n.expr).
includes(`
`)&&e(n.list)===n.list,p=n.condition!==n.ownCondition&&n.expr.kind!=="for";!f||p?t.replace(i.file.path,s,o(n.condition)):d?t.replace(n.file.path,c,this.key):t.replace(n.file.path,n.expr,o(n.ownCondition))}
return r}onlyFeedsUs(e){let t=new Set(this.sites.map(({block:r})=>L(r)));return Ke(this.lead.module).every(({attribute:r})=>t.has(r)||!q(r.expr).includes(e??""))}},xc=e=>e.replaceAll(`
`,`
  `);function Mc({file:e,block:t}){let r=e.text.lastIndexOf(`
`,t.start)+1,i=/(?:^[ \t]*(?:#|\/\/).*\r?\n|^[ \t]*\/\*(?:(?!\*\/)[\s\S])*\*\/[ \t]*\r?\n)*(?![\s\S])/m.exec(e.text.slice(0,r));return Math.max(i?.index??r,e.text.startsWith("\uFEFF")?1:0)}function Bn(e,t,r){
let i=Mc(t),s=/\}[ \t]*\r?\n$/.test(t.file.text.slice(Math.max(0,i-80),i));e.insert(t.file.path,i,`${s?`
`:""}${r}

`)}var Un=e=>e.toSorted((t,r)=>(0,a.D)(t.file.name,r.file.name)||t.block.start-r.block.start)[0],Oc=class{above=new Map;add(e,t,r,i){(0,a.x)(this.above,Un(e),`${i?`# ${i}
`:""}${t} = ${r}`)}write(e){for(let[t,r]of this.above)Bn(e,t,`locals {
${r.map(i=>`  ${xc(i)}`).join(`

`)}
}`)}};function qn(e,t,r,i){let s=[`variable "${r}" {`,...Object.entries(i).map(([l,o])=>`  ${l} = ${o}`),"}"].join(`
`),n=[...t.sites.values()].findLast(({block:l})=>l.type==="variable");n?e.insert(n.file.path,Sc(n.file.text,n.block.end),`

${s}`):e.addBlock((0,ll.join)(t.dir,"variables.tf"),s)}function ht(e,{file:t,block:r},i,s,n){Vn(e,t,r,`${n?`# ${n}
`:""}${i} = ${s}`)}function Vn(e,{path:t,text:r},i,s){let n=/^[ \t]*/.exec(r.slice(r.lastIndexOf(`
`,i.start)+1,i.start))?.[0]??"",l=`${s.replace(/^(?=.)/gm,`${n}  `)}
`,o=r.lastIndexOf(`
`,i.end-1)+1;if(o>i.start){e.insert(t,o,/(\n\s*|\{\r?)\n$/.test(r.slice(i.start,o))?l:`
${l}`);return}let[u]=i.attributes,f=r.lastIndexOf("{",u?.start??i.end-1)+1;u&&e.replace(t,{start:f,end:u.start},`
${n}  `),e.replace(t,{start:u?.end??f,end:i.end-1},`
${u?`
`:""}${l}${n}`)}function Sc(e,t){let r=e.slice(t).search(/\r?\n/);return r<0?e.length:t+r}var Ac=(0,a.F)(e=>new Map);function jc(e,t,r){let[,i]=/^(?:element\()?(var\.[\w-]+)(?:\[|, )count\.index[\])]$/.
exec(r.source)??[],s=t.module.sites.get(i??""),n=s&&(0,a.y)(Ac(e),s,()=>Tc(e,s));return n?[{source:`try(var.${n.variable}[count.index], count.index)`,feeds:r.feeds,given:n}]:[]}function Tc(e,{module:t,
block:r}){let[i=""]=r.labels,s=(e.experiments.firstApply.root.find(t)??[]).flatMap(({caller:u})=>u??[]),n=new Map;for(let u of(0,a.z)(s.map(({site:f})=>f))){let f=O(u.block,i)?.expr;if(!f)continue;let c=({
expr:p})=>e.isPublic(u,p)&&s.filter(({site:h})=>h===u).every(({scope:h,instance:m})=>Ic(h.evaluate(p,m),h.evaluate(f,m))),d=tr(e.tree,K(u,f)).map(p=>I(e.tree,p)).find(c);d&&n.set(u,d)}let l=Se(i).filter(
(u,f)=>!f||!/^(ids|arns|list)$/.test(u)),o=["keys","names"].map(u=>F(ie(l.join("_")),u));return n.size?{module:t,variable:new Pn().fresh(t,"var",o),beside:i,byCall:n}:void 0}var Ic=(e,t)=>Array.isArray(
e)&&Array.isArray(t)&&e.length===t.length&&(0,a.A)(e)&&e.every(r=>typeof r=="string"&&!we(r).length);function Nc({caller:e},{variable:t,byCall:r},i){let s=e&&r.get(e.site),n=s?e.scope.evaluate(s.expr,
e.instance):[];return new Map(_(i).flatMap(l=>A(l)===`var.${t}`?[[l,n]]:[]))}function _c({module:e,variable:t,beside:r,byCall:i},{edits:s},n){qn(s,e,t,{description:(0,a.l)(`A lasting name for each ent\
ry of ${r}, in the same order. The default is its position.`),type:"list(string)",default:"[]"});for(let[l,o]of i)ht(s,l,t,n(l,R(o)))}var Gn=(e,t)=>ei(e,t).flatMap(({expr:r})=>V(K(e,r))).some(r=>{let i=ue(
r)?.block;return i?.type==="data"&&L(i)!==void 0});function li({experiments:e},t){let r=e.instancesIn(e.whatIf.today,t)??[];return lt(t).filter(i=>r.length&&r.every(({argument:s})=>(0,a.Rb)(s(i)))&&!Gn(
t,i))}function Jn(e,t,r){let i=li(e,r),s=e.experiments.instancesIn(t,r);return!s||(0,a.z)(s.map(({scope:n})=>n)).some(n=>Ec(n,r))?!1:s.every(({argument:n})=>i.every(l=>(0,a.Rb)(n(l))))}function Hn(e,t,r,i=r.
length){let{experiments:s}=e,n=r.find(c=>!Jn(e,t.run,c));if(!n)return t;let l=s.instancesIn(t.run,n)??[],o=li(e,n).filter(c=>l.some(({argument:d})=>!(0,a.Rb)(d(c)))),u=i&&o.length?s.lengthened(n,o,t):
[],f=u.length?s.with([...t.changes,...u]):void 0;return f&&Hn(e,f,r,i-1)}function Ec(e,t){let r=de(t);return(r?De(r):[]).some(({list:i})=>{let s=e.evaluate(I(e.tree,i).expr);return Array.isArray(s)&&(0,a.Rb)(
s)&&!(0,a.A)(s.map(n=>(0,a.za)(n)))})}function Cc(e,t,r,i){let s=e.experiments.instancesIn(t,r)??[],n=r.block.labels[0]??"",{parent:l=[],kind:o}=(0,a.H)(n),u=lt(r),f=o==="subnet"?u.filter(p=>(0,a.la)(
s[0]?.argument(p))):[],c=u.filter(p=>r.block.type==="module"||e.detection.matching.forces(n,[p])),d=[...l,"region","zone",...(r.block.type==="module"?[]:c).filter(p=>/_(name|id)$|^project$/.test(p))];
return Yn(s,u,i?d:f.length?[...l,...f.slice(0,1)]:c,i)}function Pc({experiments:e},t,r){let i=lt(r);return Yn(e.instancesIn(t,r)??[],i,i,void 0)}var Yn=(e,t,r,i)=>(0,a.A)(e.map(({scope:s,argument:n},l)=>JSON.
stringify([s.address,i?.[l],...t.filter(o=>r.includes(o)).map(n)])));function mt(e,t,r){let i=r.map(({given:n,expr:l,text:o})=>{let u=_(l).flatMap(f=>{let[c]=Yr(f)?kn(e.module,{text:o,expr:f}):[],d=c&&
e.evaluate(c);return(0,a.Rb)(d)?[[f,d]]:[]});return new Map([...u,...n?Nc(e,n,l):[]])}),s=t.map(n=>{let l=r.map(({expr:o},u)=>e.evaluate(o,n,i[u]));return l.every(o=>typeof o=="string"&&o!==""||typeof o==
"number")?l.join(":"):void 0});return s.every(a.B)?s:void 0}var Zn=["name","entry","identity","other","id","range"];function zc(e,t){let r=({feeds:i})=>!i.includes("name")&&i.some(s=>s.endsWith("_name"));
return Number(r(t))-Number(r(e))}var Xn=class{constructor(e,t,r){this.context=e,this.site=t,this.hints=r;let i=rc(e,t,r.mates,r.keyOfTarget).map(l=>this.partOf(l)),s=i.filter(l=>this.isUsable(l)),n=i.
filter(l=>!s.includes(l)).flatMap(l=>jc(e,t,l));this.parts=[...s,...n.map(l=>this.partOf(l)).filter(l=>this.isUsable(l))]}context;site;hints;values=new Map;accepted=new Map;parts;find(){let e=n=>Zn.indexOf(
this.kindOf(n)),t=this.parts.toSorted((n,l)=>e(n)-e(l)||+!n.feeds.length-+!l.feeds.length),r=t.filter(n=>e(n)<Zn.indexOf("other")),i=t.length?ic(this.site).map(n=>this.partOf(n)):[],s=[[r,!0],[t,!0],[
r,!1],[t,!1],[[...t,...i.filter(n=>this.valuesIn(this.today,n))],!1]];for(let[n,l]of s){let o=n.length?this.uniqueKey(n,l):void 0;if(!o)continue;let u=[...this.parts,...i].filter(p=>o.includes(p)||this.
isUntried(p,o)).sort(zc),f=i.find(p=>p===u.at(-1)),c=f&&this.valuesIn(this.today,f)?.every(p=>p.every(h=>h==="0")),d=`trimsuffix(${We(u.map(p=>p.source))}, ":0")`;return c&&!u.some(({given:p})=>p)?[this.
partOf({source:d,feeds:[]})]:u}}isUntried(e,t){let{field:r="",source:i}=e,s=this.site.block.labels[0]??"";if(t.some(l=>this.kindOf(l)==="name")||(0,a.H)(s).kind==="subnet")return!1;let n=this.context.
experiments.driversOf(this.site).flatMap(({value:l})=>Object.values(l).filter(a.Kb));return e.feeds.some(l=>this.context.detection.matching.forces(s,[l]))&&/^(try\()?var\./.test(i)&&n.length>0&&!n.some(
l=>r in l)}accepts(e){return this.isUnique(e,this.runsFor(e,!1))}get today(){return this.context.experiments.firstApply}partOf(e){return{...e,...I(this.context.tree,e.source)}}valuesIn(e,t){return(0,a.y)(
(0,a.y)(this.values,e,()=>new Map),t,()=>{let r=this.context.experiments.instancesIn(e,this.site),i=Array.from((0,a.w)(r??[],({scope:s})=>s),([s,n])=>mt(s,n.map(({instance:l})=>l),[t]));return r&&i.every(
a.B)?i:void 0})}isUsable(e){let{context:t,site:r}=this,i=this.valuesIn(this.today,e)?.flat();return!i||(0,a.Xa)(e.field??"")||i.some(s=>we(s).length||t.plan.secrets.hidesText(s))?!1:t.isPublic(r,e.expr)&&
!this.isPinned(e)&&this.travels(e,i)}isPinned(e){let{context:t,site:r,hints:i}=this;return[...new Map(i.pins.map(({slot:s,path:n})=>[`${s.block} ${n}`,{block:s.block,path:n}])).values()].some(({block:s,
path:n})=>t.detection.matching.slotsOfBlock(s).filter(({after:l})=>l).every(l=>{let o=t.scopeOf(l.module),u=o?.module===r.module&&o.instances(r)?.find(({key:f})=>f===l.key);return o&&u&&mt(o,[u],[e])?.[0]===
(0,a.Ia)(l,n)}))}travels(e,t){let{grown:r,shifted:i}=this.context.experiments.variationsOf(this.site),s=f=>f.map(({run:c})=>this.valuesIn(c,e)?.flat()).filter(a.B);if(s(r).some(f=>new Set([...f,...t]).
size>new Set(f).size))return!1;let n=new Map(t.map((f,c)=>[f,c])),l=f=>t.length===1?f[0]!==t[0]:f.some((c,d)=>(n.get(c)??d)!==d),o=s(i),u=new Set([...t,...o.flat()]).size===1;return!o.length||u||o.some(
l)}kindOf(e){let{field:t,feeds:r,source:i,given:s}=e,[n=""]=this.valuesIn(this.today,e)?.flat()??[],l=this.site.block.labels[0]??"";if((0,a.la)(n))return"range";if((0,a.Wa)(n))return"id";let o=t?/(^|_)(name|key|label)$/.
test(t):s||/names\[count/.test(i);return(0,a.Ga)(l,[t??"value"],n)==="zone"?"entry":o||r.includes("name")?"name":t?/(^|_)port$/.test(t)||r.some(u=>this.context.detection.matching.forces(l,[u]))||!/^\d+$/.
test(n)&&i.includes("local.")?"identity":"other":"entry"}runsFor(e,t){let{context:r,site:i,hints:s}=this,{grown:n,lopsided:l,lookAlikes:o,cousins:u}=r.experiments.variationsOf(i),f=(g,y)=>Cc(r,g,i,y&&
this.valuesIn(g,y)?.flat()),c=e.find(g=>this.kindOf(g)==="name"&&f(this.today,g)),d=({run:g})=>f(g,c),p=({run:g})=>e.some(y=>!this.isUnique([y],[g])),h=g=>(0,a.y)(this.accepted,g,()=>Hn(r,g,s.mates)),
m=t?[...o.filter(d),...u.filter(({run:g})=>Pc(r,g,i))]:[],v=(0,a.z)([...n,...l,...m]);return(0,a.z)([this.today,...v.filter(p).flatMap(g=>h(g)?.run??[])])}keysIn(e,t){let r=t.map(i=>this.valuesIn(e,i));
if(r.every(a.B))return r[0]?.map((i,s)=>i.map((n,l)=>r.map(o=>o[s]?.[l]).join(":")))}isUnique(e,t){return t.every(r=>this.keysIn(r,e)?.every(a.A))}uniqueKey(e,t){let r=this.runsFor(e,t),i=e.find(l=>this.
isUnique([l],r));if(i)return[i];let s=l=>(0,a.C)(r.flatMap(o=>this.keysIn(o,l)??[]).map(o=>new Set(o).size)),n=[];for(let l of e.filter(o=>r.every(u=>this.valuesIn(u,o))))s([...n,l])>s(n)&&n.push(l);if(!(!n.
length||!this.isUnique(n,r))){for(let l of n.toReversed()){let o=n.filter(u=>u!==l);o.length&&this.isUnique(o,r)&&(n=o)}return n}}},Fc=class{constructor(e,t){this.module=e,this.writing=t}module;writing;isOpen=!1;byValue=new Map;named(e,t,r,i=!1){
if(!this.isOpen)return"local.unnamed";let s=this.byValue.get(e)??{name:this.writing.names.fresh(this.module,"local",t),users:[],isFinal:i};return s.users.push(r),this.byValue.set(e,s),`local.${s.name}`}declare(e){
let t=Array.from(this.byValue,([r,i])=>[i.isFinal?r:e(r),i]);for(let[r,{users:i,name:s}]of t)this.writing.locals.add(i,s,r)}};function Wc(e,t,r,i,s){let n=new Map,l=(f,c)=>{let d=f.module.sites.get(A(
S(L(f.block)?.expr))??"");if(d&&t.sites.has(d))return n.get(d);let p=t.leaders.get(f);if(p&&!e.seriesAt(f).length)return n.get(p);let h=i.filter(({slot:k})=>c.includes(e.tree.siteOf(k.block))),m=new Xn(
e,f,{mates:c,pins:h,keyOfTarget:Bc(e,n,f)}),v=(0,a.z)([...dt(f),...c.filter(k=>oi(f,k)),...c].flatMap(k=>c.includes(k)&&n.get(k)||[])).filter(({lead:k})=>Qn(f,k)).filter(({parts:k})=>m.accepts(k)),g=v.
find(({parts:k})=>Dc(f,k)),y=g?void 0:m.find();if(!y)return g??v[0];let b=k=>String(k.map(X));return[...n.values()].find(k=>Qn(f,k.lead)&&b(k.parts)===b(y))??{lead:f,parts:y}},o=r.flatMap(f=>f.map(c=>({
site:c,mates:f})));for(let f=!0;o.length;){let c=({site:h})=>!f||!o.some(m=>m.site!==h&&Kc(h,m.site)),d=o.filter(h=>{let m=c(h)?l(h.site,h.mates):void 0;return m&&n.set(h.site,m),!m}),p=d.length===o.length;
if(p&&!f)throw Lc(d[0]?.site);[o,f]=[d,!p]}let u=new Map;return{all:Array.from((0,a.w)([...t.sites],f=>n.get(f)),([{lead:f,parts:c},d])=>{let p=(0,a.y)(u,f.module,()=>new Fc(f.module,s)),h=[f,...d.filter(
m=>m!==f)];return new(ke(f)?pt:$c)(e,h,f,c,s,p)}),locals:u}}var Lc=e=>new a.f(`nothing in ${e.name} (${ce(e.file,e.block)}) gives a key that is unique, known at plan time and not sensitive`),oi=(e,t)=>dt(
t).includes(e)&&lt(e).every(r=>(0,a.Fa)([r])),Kc=(e,t)=>oi(e,t)||Rc(e,t)&&!oi(t,e),Rc=({file:e,block:t,module:r},i)=>r===i.module&&new RegExp(`(?<![\\w.])${i.name}(?![\\w-])`).test(e.text.slice(t.start,
t.end));function Qn(e,t){if(e.module!==t.module||!ke(e)!=!ke(t))return!1;let[r,i]=ke(e)?[]:[ft(e),ft(t)];return r?.list===i?.list&&r?.key===i?.key&&r?.condition===i?.condition}function Dc(e,t){let r=ke(
e)?De(de(e)):[],i=t.map(({source:s,given:n})=>n?`var.${n.beside}[`:s);return!r.length||r.some(({list:s})=>i.some(n=>n.split(s)[1]?.match(/^\W/)))}function Bc(e,t,{module:r}){return(i,s)=>{let n=t.get(
r.sites.get(i));if(!n||!ke(n.lead))return;let l=ge(e.tree,s);return n.parts.map(o=>({...o,source:R(I(e.tree,o.source),u=>A(u)==="count.index"?u.parent?.kind==="operation"?l:s:void 0)}))}}function rr(e,t,r){
let i=e.instances(r),s=new Map(e.instances(t.lead)?.map(o=>[o.key,o])),n=i?.map(o=>ke(r)?o:s.get(o.key)),l=n?.every(a.B)?mt(e,n,t.parts):void 0;return l&&(0,a.z)(l).length===l.length?new Map(i?.map(({
key:o},u)=>[o,l[u]])):void 0}function Uc(e,t){let r=new Map;for(let i of t)for(let s of i.sites)for(let n of e.seriesAt(s).filter(({news:l})=>l.length)){let l=e.scopeOf(n.newModule),o=l&&e.instances(l,
s)&&rr(l,i,s);if(!n.news.every(({key:u})=>o?.has(u)))throw new a.f(`it cannot work out a key for every instance of ${n.block}`);for(let u of n.news)r.set((0,a.ca)(u),o?.get(u.key))}return r}var qc=class{keyings;keys=new Map;constructor(e){
this.keyings=new Map(e.flatMap(t=>t.sites.map(r=>[r,t])))}of({scope:e,site:t,instance:r}){let i=this.keyings.get(t),s=(0,a.y)(this.keys,e,()=>new Map),n=i?(0,a.y)(s,t,()=>rr(e,i,t))?.get(r.key):r.key,
l=e.caller?this.of(e.caller):"";return l===void 0||i&&n===void 0?void 0:(0,a.T)(l,t.name+(0,a.V)(n))}};function ea(e,t,r){let i=l=>t.get(A(S(l))??""),s=({site:l})=>L(l.block)?.name==="count",n=/^(depends_on|replace_triggered_by|expect_failures)$/.
test(r?.attribute.name??"");return(l,o,u)=>{let f=r?u.slice(r.attribute.start,r.attribute.end).replace(/"[^"$]*"/g,""):u,c=k=>{let w=S(k),$=w.kind==="splat"?w.of:w,x=P($,"values")?.[0],j=i(x??$);if(!(!j||
s(j)===(x!==void 0)))return{...j,suffix:w.kind==="splat"?o(w.each).slice(w.marker.end-w.marker.start):""}},d=H(l),p=d&&l.kind==="index"?i(d.list):void 0,h=p?{...p,suffix:""}:d&&c(d.list);if(d&&h&&(p||
s(h))){let{site:k,keying:w,suffix:$}=h;if(r?.site&&w.isOwnIndex(r.site,d.key,k,l.kind==="call"))return`${k.name}[each.key]${$}`;let x=T(d.key),j=r&&x!==void 0?Gc(e,h,x,r):void 0;if(j!==void 0)return`${k.
name}[${(0,a.l)(j)}]${$}`;if(r?.attribute.name==="replace_triggered_by")throw new a.f(`the replace_triggered_by at ${ce(r.file,r.attribute)} names ${k.name} by position`);if(n)return k.name;let W=r?.site&&
t.get(r.site.name),E=r&&ai(d.key)&&W?.keying instanceof pt&&w instanceof pt?W.keying.linkedKeyIn(W.site,r,l,k,w):void 0;return E?`${k.name}[${E}]${$}`:w.instanceAt(k,o(d.key),l.kind==="call")+$}let m=l.
parent,v=i(l)!==void 0,g=n||m!==void 0&&P(m,"length")!==void 0,y=v?void 0:c(l);if(y&&S(l)===l)return g?y.site.name:y.keying.inOrder(y.site,y.suffix,f);let b=S(l)===l?i(l):void 0;if(b){if(g)return b.site.
name;let k=m?.kind==="for"&&m.collection===l?m:void 0;return!k||ta(k)?b.keying.asBefore(b.site,f,k!==void 0):k.key&&!k.groups?b.site.name:b.keying.inOrder(b.site,"",f,!0)}return Vc(l,u,i,f)}}var ta=e=>_(
e).some(t=>t.kind==="variable"&&t.name===e.keyName);function Vc(e,t,r,i){if(e.kind!=="for"||e.key||ta(e)||e.condition)return;let s=r(e.collection),[,n]=new RegExp(`^${e.valueName}((?:\\.\\w+)*)$`).exec(
R({text:t,expr:e.value}))??[];return s&&n!==void 0?s.keying.inOrder(s.site,n,i.replace(R({text:t,expr:e}),"")):void 0}function Gc(e,{site:t,keying:r},i,s){if(t.module!==e.tree.root||e.variablesFile||/^(output|run|check)$/.
test(s.blocks[0]?.type??""))return;let{matching:n}=e.detection,l=e.seriesAt(t).find(({news:m})=>m.some(({key:v})=>String(v)===String(i))),o=l&&e.scopeOf(l.newModule);if(!l||!o)return;let u=(s.site?e.seriesAt(
s.site):[]).flatMap(({olds:m})=>m).filter(a._),f=u.flatMap(m=>n.links.from(m).filter(({path:v})=>v[0]===s.attribute.name)).flatMap(({target:m})=>n.entriesAround(m).filter(v=>n.seriesOf(v)===l)),c=l.olds.
find(({key:m})=>String(m)===String(i)),d=new Set(f).size===1&&u.every(m=>e.detection.fateOf(m)!=="intended")?f[0]:u.length?void 0:c,p=d&&n.destinationOf(d)?.key;if(p===void 0)return;let h=e.instances(
o,r.lead).find(m=>String(m.key)===String(p));return h&&mt(o,[h],r.parts)?.[0]}var Jc=/\.(tf|tofu)test\.(hcl|json)$/,ra=({workTree:e},{dir:t})=>[t,(0,wr.join)(t,"tests")].flatMap(r=>e.list(r).filter(i=>Jc.
test(i)).map(i=>(0,wr.join)(r,i)));function ia(e,t){let r=t.endsWith(".hcl")?e.read(t):void 0,i=r&&e.parser.parse(r.text,t);return i&&!("errorAt"in i)?{...r,...i,path:t,name:e.workTree.nameOf(t)}:void 0}
var sa=(e,t)=>ra(e,t).flatMap(r=>ia(e,r)??[]);function Hc(e,t,r){return(0,a.z)([t,e.root]).flatMap(i=>{for(let u of ra(e,i).filter(f=>!ia(e,f))){let f=r.find(c=>e.read(u)?.text.includes(c));if(f)throw new a.f(
`${e.workTree.nameOf(u)} mentions ${f}, and cannot be rewritten`)}let s=u=>{let f=u?.blocks.find(({type:d})=>d==="module"),c=f&&T(O(f,"source")?.expr);return f?e.workTree.locate((0,wr.join)(i.dir,String(
c)))===t.dir:i===t},n=Ke(t,sa(e,i)).filter(({attribute:u,blocks:[f]})=>s(f)&&q(u.expr).some(c=>r.includes(c))),l=({blocks:u})=>u.some(({type:f})=>f.startsWith("override_")),o=n.find(u=>l(u)&&u.attribute.
expr.kind==="index");if(o)throw new a.f(`the override at ${ce(o.file,o.attribute)} names an old position`);return n.filter(u=>!l(u))})}function Yc(e,{all:t,locals:r},i,s){let n=(0,a.w)(t,({lead:c})=>c.
module),l=(0,a.z)(t.flatMap(({parts:c})=>c.flatMap(d=>d.given??[]))),o=(0,a.z)([...n.keys(),...i.keys()]).map(c=>new Zc(e,c,n.get(c)??[],i.get(c)??new Map));for(let c of o)c.survey();for(let c of r.values())
c.isOpen=!0;let u=(c,d)=>o.find(p=>p.module===c)?.updated(d)??d,f=o.flatMap(({module:c,keyings:d})=>d.flatMap(p=>[...p.declareRepetitions(h=>u(c,h))]));for(let c of o)c.write(s);for(let c of l)_c(c,s,
(d,p)=>u(d.module,p));for(let[c,d]of r)d.declare(p=>u(c,p));return new Map(f)}var Zc=class{constructor(e,t,r,i){this.context=e,this.module=t,this.keyings=r,this.pins=i;let s=new Map(r.flatMap(l=>l.sites.
map(o=>[o.name,{site:o,keying:l}]))),n=({site:l,attribute:o})=>!!l&&s.has(l.name)&&o===L(l.block);for(let{site:l}of s.values()){let o=t.opaque.find(({text:u})=>l.block.labels.every(f=>u.includes(f)));
if(o)throw new a.f(`${o.name} ${o.why}, and may refer to ${l.name}`)}this.targets=s,this.uses=[...Ke(t).filter(l=>!Xc(l,s)&&!n(l)),...Hc(e.tree,t,[...s.keys()])]}context;module;keyings;pins;targets;uses;survey(){
for(let e of this.uses)this.rewritten(e);for(let e of this.keyings)e.settle()}write({edits:e}){for(let t of this.uses){let r=this.rewritten(t);if(r!==N(t.file,t.attribute.expr)){if(Qc(t)&&/\b(each\.value|var\.|local\.)/.
test(r))throw new a.f(`a destroy-time provisioner (${ce(t.file,t.attribute)}) reads count.index, and may only read each.key`);e.replace(t.file.path,t.attribute.expr,r)}}}updated(e){return R(I(this.context.
tree,e),ea(this.context,this.targets,void 0))}rewritten(e){let t=e.site&&this.targets.get(e.site.name),r=ea(this.context,this.targets,e),i=t?.keying.inside(t.site,e),{text:s}=e.file,n=l=>(o,...u)=>{let f=o===
l?void 0:this.pins.get(o);if(f)return f(d=>R({text:s,expr:d},n(o)));let c=[...this.pins.keys()].some(d=>d!==o&&ve(d,p=>p===o));return r(o,...u)??(c?void 0:i?.(o,...u))};return R({text:s,expr:e.attribute.
expr},n(void 0))}};function Xc({blocks:[e],attribute:t,file:r},i){if(!e||!["moved","import","removed"].includes(e.type)||!["from","to"].includes(t.name))return!1;let s=q(t.expr).find(o=>i.has(o)),n=t.
expr.kind!=="index"&&e.type==="moved",l=e.type==="moved"&&(t.name==="to"||n||s?.startsWith("module."));if(s&&!l)throw new a.f(`the ${e.type} block at ${ce(r,e)} names ${s} by its old keys`);return!0}function Qc({
blocks:e}){return e.some(t=>{let r=t.type==="provisioner"?O(t,"when")?.expr:void 0;return(r?.kind==="variable"?r.name:T(r))==="destroy"})}var na=e=>new Set(Ke(e).flatMap(({attribute:t})=>q(t.expr)));function ed(e,t,r){
let i=t.moduleAt(e.dir),[s,n]=[na(e),na(i)],l=[...e.opaque,...sa(t,i)];for(let[o,{attribute:u,file:f}]of e.locals){let c=i.locals.get(o),d=c&&N(c.file,c.attribute.expr)===N(f,u.expr);if(!s.has(o)||n.has(
o)||!d||l.some(({text:k})=>k.includes(o)))continue;let p=f.blocks.find(({attributes:k})=>k.includes(u)),h=p?.attributes.length===1?p:u,[m,v]=[f.text.slice(0,h.start),f.text.slice(h.end)],g=/(?<=^|\n)[ \t]*$/.
exec(m)?.[0],y=(h===p?/^(\r?\n){1,2}/:/^\r?\n/).exec(v)?.[0],b=/(#|\/\/|\*\/).*\n[ \t]*$/.test(m.slice(-400))||/#|\/\/|\/\*/.test(N(f,h));g!==void 0&&y&&!b&&r.replace(f.path,{start:h.start-g.length,end:h.
end+y.length},"")}}var aa=8;function td(e,t,r,i,s){let{experiments:n}=e,l=new On(t,e.factsFor(t),e.plan.slots.length),o=new Map;for(let u of r){let f=t.moduleAt(u.module.dir).sites.get(u.name);if(!f)continue;
let c=(0,a.w)(l.listsOf(f),({name:g})=>g),{grown:d,lopsided:p}=n.variationsOf(u),h=li(e,u),m=({changes:g,run:y})=>{let b=g.map(([{name:E},z])=>{let[G,...he]=c.get(E)??[];return G&&!he.length?[G,z]:void 0}),
k=b.every(a.B)?l.whatIf.with(b):void 0,w=n.instancesIn(y,u);if(!k||!w)return!1;let $=n.sampleFor(u)&&(0,a.z)(w.map(({scope:E})=>(E.caller&&i.of(E.caller))??"")),x=new Map(l.instancesIn(k,f,$)?.map(E=>[
E.address,E])),j=(0,a.y)(o,y,()=>rd(e,y,r,i)),W=E=>{let z=x.get(i.of(E)??"");return!!z&&h.every(G=>sd(z,G,E.argument(G),s)||id(E,z,G,j))};return x.size!==w.length||![...w.slice(0,aa),...w.slice(-aa)].
every(W)},v=[...d,...p].find(g=>m(g)&&r.every(y=>Jn(e,g.run,y)))?.changes[0]?.[0].name;if(v)throw new a.f(`with keys, ${u.name} would not do what it does today once ${v} changes length`)}}function rd({
experiments:e},t,r,i){let s=r.flatMap(l=>e.instancesIn(t,l)??[]),n=new Map(s.map(l=>[l.address,i.of(l)]));return l=>{for(let o=l.length;o>0;o=l.lastIndexOf("].",o-2)+1){let u=n.get(l.slice(0,o));if(u)
return u+l.slice(o)}return l}}function id(e,t,r,i){let s=(l,o)=>(0,a.Rb)(l)?JSON.stringify(l,(u,f)=>typeof f=="string"?we(f).reduce((c,{address:d})=>c.replace(d,()=>o(d)),f):typeof f=="number"?String(
f):f):void 0,n=s(e.argument(r),i);return n===void 0||n===s(t.argument(r),l=>l)}function sd({site:e,scope:t},r,i,s){let n=(0,a.Rb)(i)&&typeof i=="string"&&we((0,a.za)(i)).length>0;return ei(e,r).flatMap(
({expr:l})=>V(K(e,l,t.calls))).some(l=>s.has(A(l.expr)??"")||A(l.expr)==="each.value"&&s.size>0||s.size>0&&!n&&/^(resource|module)$/.test(ue(l)?.block.type??""))}function la({dir:e,files:t,opaque:r}){
let i=[...t,...r].map(({name:n})=>(0,Tt.basename)(n));if(i.length&&!i.some(n=>n.endsWith(".tf")))return(0,Tt.join)(e,"moved.tofu");let s="moved";for(;i.includes(`${s}.tofu`);)s=`${s}_blocks`;return(0,Tt.join)(
e,`${s}.tf`)}function nd(e,t,r){let i=la(t);for(let s of r)e.addBlock(i,(0,a.ia)(s))}function ad(e,t,r){if(!t.length)return e;let i=la(e.root),s=`${r?`# ${r}
`:""}${t.map(a.ia).join(`

`)}`;if(e.read(i)){let l=new xe(e);return l.addBlock(i,s),l.apply()}let n=e.root.files[0]?.text.includes(`\r
`)?`\r
`:`
`;return e.withFiles(new Map([[i,{text:`${s}
`.replaceAll(`
`,n),encoding:"utf8"}]]))}var oa=/^(Makefile|[Jj]ustfile|Jenkinsfile|\.envrc)$|\.(sh|bash|ps1|mk|env|ya?ml|rego|sentinel)$/,ua=/\.tfvars(\.json)?$/,ld=/^terraform\.tfvars|\.auto\.tfvars/,fa=(0,a.F)(({
top:e})=>{let t=r=>(0,ol.readdirSync)(r,{withFileTypes:!0}).flatMap(i=>i.isDirectory()?Y.a.has(i.name)?[]:t((0,Ce.join)(r,i.name)):oa.test(i.name)||ua.test(i.name)?(0,Ce.join)(r,i.name):[]);return t(e).
sort()}),ca=(e,t)=>fa(e).filter(r=>oa.test((0,Ce.basename)(r))&&t.test(e.read(r)?.text??"")).map(r=>e.nameOf(r));function od(e,t){let{workTree:r}=e,i=o=>ld.test((0,Ce.basename)(o))&&r.list((0,Ce.dirname)(
o)).some(u=>/\.(tf|tofu)$/.test(u)),s=fa(r).filter(o=>ua.test(o)&&!i(o)).map(o=>Ie(e,o)),n=o=>s.some(u=>!u||u.has(o))||ca(r,new RegExp(`TF_VAR_${o}\\b|-var[= ]+\\\\?["']?${o} *=`)).length>0,l=sn(e,t);
return new je(e,t,{variable:o=>n(o)?a.Eb:l.evaluate(ds(`var.${o}`)),object:()=>{},workspace:()=>e.workspaceOf(t)})}var ir=class extends a.f{};function ud(e,t,r){let{tree:i}=e,s=(0,a.z)(t.flatMap(({lead:l})=>e.
otherRoots(l.module))),n=({caller:l})=>{if(!l)return"";let o=t.find(({sites:f})=>f.includes(l.site)),u=o?rr(l.scope,o,l.site)?.get(l.instance.key):l.instance.key;return(0,a.T)(n(l.scope),l.site.name+(0,a.V)(
u))};for(let l of s){let o=od(i,l),u=[...i.reachedFrom(l)],f=t.flatMap(c=>{let{module:d}=c.lead,p=new ir(`${e.nameOf(l)} uses the module in ${e.nameOf(d)} too, and its keys cannot be told without its \
own plan`),h=o.find(d);if(!h||d===i.root||u.some(({opaque:m})=>m.length))throw p;return h.flatMap(m=>c.sites.flatMap(v=>{let g=rr(m,c,v);if(!g||[...g.values()].some(b=>e.plan.secrets.hidesText(b)))throw p;
let y=(0,a.T)(n(m),v.name);return Array.from(g,([b,k])=>({from:y+(0,a.V)(b),to:y+(0,a.V)(k)}))}))});nd(r,l,f)}return s}function fd(e,t,r,i){return t.flatMap(({incident:s})=>s.origins).flatMap(({cause:s,
slot:n,path:l})=>s==="positional-pick"&&l?.[0]==="for_each"&&n||[]).map(s=>{let n=e.siteOf(s.block),l=e.detection.matching.slotsOfBlock(s.block).filter(({module:o,before:u})=>o===s.module&&!u);for(let o of l){
let u=cd(e,n,s,o);if(u)return i.set(o,s.key),r.send(s,o),u}throw new a.f(`it cannot find the pick that gives ${n.name} (${ce(n.file,n.block)}) its key`)})}function cd(e,t,r,i){let s=e.scopeOf(r.module),
n=O(t.block,"for_each");for(let l of s&&n?V(K(t,n.expr)):[]){let o=H(l.expr);if(!s||!o||typeof T(o.key)!="number")continue;let[u,f]=[s.evaluate(l.expr),s.evaluate(o.list)],c=(Array.isArray(f)?f:[]).find(
d=>typeof d=="string"&&String(i.key).replace(String(u),()=>d)===r.key);if(typeof c=="string"&&!e.plan.secrets.hidesText(c))return{block:r.block,site:t,calls:s.calls,module:r.module,reading:l,member:c}}}
var sr=class{edits;names=new Pn;locals=new Oc;constructor(e){this.edits=new xe(e)}finish(){return this.locals.write(this.edits),this.edits}};function gt(e,t,r=0){let i=String(t[r]),s=O(e,i)?.expr;if(!s){
let l=typeof t[r+1]=="number",o=e.blocks.filter(({type:u})=>u===i);return o.length===1?gt(o[0],t,r+(l?2:1)):void 0}let n=r+1;for(;n<t.length;n++){let l=t[n],o=S(s),u=o.kind==="tuple"?o.items[l]:o.kind===
"object"?o.items.find(({key:f})=>T(f)===l)?.value:void 0;if(!u)break;s=u}return{expr:s,path:t.slice(0,n)}}function et(e,t){let r=[];for(let i of t.match(/[^.]+\.[^.]+/g)??[]){let s=r.length?e.tree.moduleOf(
r):e.tree.root;r.push(s?.sites.get(i)??e.siteOf(t))}return r}function da(e,t,r){let i=et(e,t),s=i.pop(),n=gt(s.block,r);if(!n){let o=ce(s.file,s.block);throw new a.f(`it cannot find where ${s.name} (${o}\
) sets ${(0,a.La)(r)}`)}let l={block:t,site:s,calls:i,resource:s,...n};for(let o=i.at(-1);o;o=i.at(-1)){let u=A(S(l.expr)),f=u?.startsWith("var.")?O(o.block,u.slice(4)):void 0;if(!f)break;Object.assign(
l,{site:i.pop(),expr:f.expr})}return l}var nr=({site:e,expr:t,calls:r})=>K(e,t,r),dd=e=>e.parent!==void 0&&H(e.parent)?.key===e,pd=e=>e.kind==="operation"&&/^[=!<>]/.test(e.operator),vt=e=>_(e).filter(
t=>A(t)==="count.index"&&!ve(t,r=>dd(r)||pd(r)));function hd(e){let t=n=>{let l=ue(n)?.block;return!!l&&/^(resource|module)$/.test(l.type)&&L(l)!==void 0},r=n=>!!n&&V({...nr(e),expr:n}).some(l=>t(l)),
i=n=>q(n).some(l=>/^(count|each)\./.test(l)),s=O(e.site.block,"for_each")?.expr;return _(e.expr).some(n=>{let l=H(n);return l?i(l.key)&&r(l.list):A(n)==="each.value"&&!!s&&t({...nr(e),expr:S(s)})})&&!vt(
e.expr).length}function pa(e,t){let r=S(t),i=p=>vt(p).length>0||_(p).some(h=>/^(cidrsubnet|index)$/.test(ha(h))),s=p=>q(p).some(h=>/^(count|each)\./.test(h)),n=(p,h,m)=>{let v=pa(e,p);return{expr:v.expr,
exemptions:[...s(h)?[m]:[],...v.exemptions]}};if(r.kind==="conditional"&&!i(r.condition)&&i(r.yes)!==i(r.no)){let{condition:p,yes:h,no:m}=r;return i(m)?n(m,p,v=>v(p)):n(h,p,v=>`!${ge(e.tree,v(p))}`)}let[
l,o,u]=P(r,"lookup")??[];if(l&&o&&u&&i(u)&&!i(l))return n(u,r,p=>`can(${p(l)}[${p(o)}])`);let[f,c,...d]=P(r,"try")??P(r,"coalesce")??[];return f&&c&&!d.length&&i(c)&&!i(f)?n(c,f,p=>ha(r)==="try"?`can(${p(
f)})`:`${p(f)} != null`):{expr:r,exemptions:[]}}var ha=e=>e.kind==="call"?e.name:"",ui=class{constructor(e,t,r){this.context=e,this.writing=t,this.getsKeys=r}context;writing;getsKeys;references=new Set;variables=new Map;keyText(e){
let t=L(e.block)?.name;return t==="for_each"||this.getsKeys(e)?"each.key":t&&!Xf(e)?"count.index":void 0}declare(e){if([...(0,a.w)(e.rows,({keys:r})=>JSON.stringify(r)).values()].some(r=>new Set(r.map(
({value:i})=>te(i))).size>1))throw new a.f(`several instances take the ${e.what} from one expression`);let t=e.calls.length?this.handedDown(e):this.inRoot(e);return this.references.add(t.text),t}inRoot(e){
let{site:t,names:r,rows:i,hasKey:s}=e,{edits:n,locals:l}=this.writing,o=this.context.variablesFile;if(o){let f=this.variable(e,t.module,r,!0);return n.addBlock(o,`# ${ar(e)}
${f} = ${tt(i)}`),{text:`var.${f}`,isOptional:!0}}if(!s)return{text:tt(i),isOptional:!1};let u=this.writing.names.fresh(t.module,"local",[...r,...r.map(ma)]);return l.add([t],u,tt(i),ar(e)),{text:`loc\
al.${u}`,isOptional:!1}}handedDown(e){let{calls:t,names:r,rows:i,hasKey:s,id:n}=e,{edits:l,locals:o}=this.writing,u=(h,m)=>{let v=this.keyText(t[m]),g=s||t.slice(m+1).some(y=>this.keyText(y));return v?
`lookup(${h}, ${v}, ${g?"{}":"null"})`:h},f=h=>{let m=this.context.tree.calledBy(t[h]);if(!m)throw new a.f(`the ${e.what} is computed in a module that is not yours to edit`);let v=t.slice(h+1),g=v.map(
({block:b})=>b.labels[0]??""),y=(0,a.y)(this.variables,n,()=>new Map);return(0,a.y)(y,`${m.dir} ${g}`,()=>{let b=s||v.some($=>this.keyText($)),k=r.map($=>F(...g,$)),w=this.variable({...e,hasKey:b},m,k,
!v.some($=>this.keyText($)));return v[0]&&ht(l,v[0],f(h+1),u(`var.${w}`,h+1)),w})},[c]=t,d=r.map(h=>F(c.block.labels[0]??"",ye(h))),p=this.keyText(c)&&this.writing.names.fresh(c.module,"local",d);return p&&
o.add([c],p,tt(i),ar(e)),p?ht(l,c,f(0),u(`local.${p}`,0)):ht(l,c,f(0),tt(i),ar(e)),{text:`var.${f(t.length-1)}`,isOptional:!0,perCall:p&&`local.${p}`}}variable({rows:e,hasKey:t,what:r},i,s,n){let l=this.
writing.names.fresh(i,"var",[...s.map(ma),...s]),[o,...u]=new Set(e.map(({value:d})=>typeof d)),f=n&&!u.length&&(o==="string"||o==="number")?o:void 0,c=n&&!t&&e.every(({value:d})=>Array.isArray(d)&&d.
every(p=>typeof p=="string"));return qn(this.writing.edits,i,l,{description:(0,a.l)(`The ${r}, fixed so that it outlasts changes to the list. By default it is computed.`),type:c?"list(string)":f?t?`ma\
p(${f})`:f:"any",default:t?"{}":"null"}),l}},ma=e=>F("pinned",e),ar=({what:e})=>`The ${e}, pinned so that it outlasts changes to the list.`;function tt(e,t=0){let[r]=e;return t>=r.keys.length?te(r.value):
`{
  ${Array.from((0,a.w)(e,({keys:i})=>i[t]),([i,s])=>`${(0,a.l)(i)} = ${tt(s,t+1)}`).join(`
`).replaceAll(`
`,`
  `)}
}`}function ga(e,t){for(let{start:r,sample:i,path:s,members:n}of md(e,t)){let l=V(r),o=l.find(gd),u=o?.expr.parent;if(!o||u?.kind!=="attribute"||o.module.isDownloaded||!l.every(vd))continue;let f=(0,a.X)(
i.module)[o.calls.length-1],c=(f?e.scopeOf(f):e.root)?.evaluate(u),d=m=>Array.isArray(c)&&c.includes(m)&&e.plan.secrets.allows(i.block,s,m),[p,h]=[ue(o),{...o,expr:u}];if(n.every(d))return{lookup:p.name,
members:n,write:m=>kd(e,h,p,f,n,m)}}}function md(e,{origins:t}){let{matching:r}=e.detection;return t.flatMap(({series:i,slot:s})=>{let{block:n="",module:l}=i??s??{},o=e.tree.siteOf(n),u=o&&O(o.block,"\
for_each"),f=u?r.slotsOfBlock(n).filter(h=>h.module===l):[],[c,d]=[f.filter(({before:h})=>h),f.filter(({after:h})=>h)],p=c.length===d.length?c.find(({after:h})=>!h):void 0;return o&&u&&p?[{start:K(o,u.
expr,et(e,n).slice(0,-1)),sample:p,path:["for_each"],members:c.map(({key:h})=>String(h))}]:!o||!i||i.olds.length!==i.news.length?[]:r.columns(i).filter(({role:h,path:m,olds:v,news:g})=>h==="zone"&&!(0,a.Fa)(
m)&&String(v)!==String(g)).filter(({sample:h,path:m})=>gt(et(e,h.block).at(-1).block,m)).map(({sample:h,path:m,olds:v})=>({start:nr(da(e,h.block,m)),sample:h,path:m,members:(0,a.z)(v)}))})}var gd=e=>ue(
e)?.block.type==="data";function vd({expr:e}){return e.kind==="call"&&/^(regexall|regex|can|startswith)$/.test(e.name)&&ve(e,yd)?!0:e.kind!=="call"?e.kind!=="for"&&e.kind!=="tuple":e.name==="slice"?T(
e.args[1])===0:/^(element|tolist|toset|min|length)$/.test(e.name)}var yd=e=>e.parent?.kind==="conditional"&&e.parent.condition===e;function kd(e,{expr:t,file:r,module:i,calls:s},n,l,o,u){let f=new sr(
e.tree),c=new ui(e,f,()=>!1),d=N(r,t),p=ye(Re(d,o[0])),h=(l?(0,a.X)(l):[]).filter((b,k)=>c.keyText(s[k])).map(({key:b})=>String(b)),m=c.declare({id:n,site:n,calls:s,names:[p],what:`order of the ${p} i\
n use`,hasKey:!1,rows:[{keys:h,value:o}]}),v=m.isOptional?`coalesce(${m.text}, [])`:te(o),g=f.names.fresh(i,"local",[p,F("ordered",p)]),y=`The ${p} in use come first, so that a change in the lookup's \
answer moves nothing.`;f.locals.add([n],g,`distinct(concat(${v}, ${d}))`,y);for(let b of Ke(i).filter(({site:k})=>k!==n))for(let k of _(b.attribute.expr))k.kind==="attribute"&&!A(k)&&N(b.file,k)===d&&
f.edits.replace(b.file.path,k,`local.${g}`);u.include(f.finish())}function bd(e,t,r,i){if(t.find(({way:m,incident:v})=>m==="pins"&&ga(e,v)))throw new a.f("pins would not keep the member that a lookup'\
s new answer pushes out");let s=r.series.flatMap(m=>i.columnsOf(m).map(v=>({series:m,column:v}))),n=t.flatMap(({incident:m})=>m.origins).flatMap(({cause:m,series:v,path:g,slot:y})=>{let b=y??v?.olds.find(
a._);return m==="derived-value"&&b&&g?[{slot:b,path:g}]:[]}),l=({slot:m})=>{let v=e.plan.configuration.foreignCall(m.module);return v!==void 0&&!r.sites.has(e.siteOf(v.module.path))&&typeof v.module.key!=
"string"},o=new Map,u=({slot:m,path:v})=>{let g=`${m.block}\0${(0,a.Da)(v)}`,y=o.has(g)?o.get(g):da(e,m.block,v);return o.set(g,y&&!hd(y)?y:void 0),o.get(g)},f=[...t.flatMap(({incident:m})=>m.pins),...s.
flatMap(({series:m,column:v})=>i.pinsFor(m,v))].filter(m=>l(m)||u(m)),c=new Map(f.map(m=>[`${m.slot.address}\0${(0,a.Da)(m.path)}`,m])),{list:d,obstacle:p}=(0,a.ab)(e.detection,[...c.values()],r.homeOf);
if(p)throw new a.f(p);let h=[...d,...n,...s.map(({column:m})=>({slot:m.sample,path:m.path}))];return{places:[...new Map(h.filter(m=>!l(m)).flatMap(m=>u(m)??[]).map(m=>[`${m.block}\0${(0,a.Da)(m.path)}`,
m])).values()],pins:[...c.values()],assignments:d.filter(m=>!l(m)),foreign:d.filter(l)}}function wd(e,t,r){let i=nr(t),s=L(t.site.block),n=s&&q(t.expr).includes("each.value"),l=r.map(o=>(0,a.za)((0,a.ua)(
o.after,t.path)));for(let o of[...V(i),...n?V({...i,expr:s.expr}):[]]){let{expr:u,calls:f,module:c}=o;if(!(u.kind==="for"&&!ve(u.parent,({kind:g})=>g==="for"))||u.condition||c.isDownloaded||ve(u,g=>g===
s?.expr))continue;let[d,...p]=new Set(r.map(g=>(0,a.X)(g.module)[f.length-1])),h=d?e.scopeOf(d):e.root,m=!q(u).some(g=>/^(count|each)\./.test(g)),v=h&&m&&!p.length?$d(h,{...o,expr:u},u,l):void 0;if(v&&
[...v.values.keys()].every(g=>!e.plan.secrets.hidesText(g)))return v}}function $d(e,t,r,i){let s=e.evaluate(r.collection);if(typeof s!="object"||s===null)return;let n=(0,a.Vb)(s),l=re({text:t.file.text,
expr:r.collection}),{keyName:o,valueName:u}=r,f=[[(0,a.Kb)(s)?o:void 0,`keys(${l})`,n.map(([g])=>g)],[u,(0,a.Kb)(s)?`values(${l})`:l,n.map(([,g])=>g)],[(0,a.Kb)(s)||(0,a.Jb)(s)?void 0:`${u}.name`,`${l}\
[*].name`,n.map(([,g])=>(0,a.Kb)(g)?g.name:void 0)]],c=g=>typeof g=="string"&&!we(g).length&&!(0,a.Wa)(g),[d,p="",h=[]]=f.find(([g,,y])=>g&&y.every(c)&&(0,a.A)(y))??[],m=S(r.value),v=m.kind==="object"?
m.items.map(({value:g})=>S(g)):[m];for(let g of v.filter(({kind:y})=>/^(call|template|operation)$/.test(y))){let y=n.map(([k,w])=>{let $=new Map([[u,w],...o?[[o,k]]:[]]);return e.evaluate(g,{key:void 0,
bound:$})}),b=y.filter(a.Rb).map(k=>(0,a.za)(k));if(d&&b.length===y.length&&(0,a.A)(b)&&i.every(k=>b.includes(k)))return{reading:t,expr:g,key:d,keys:p,values:new Map(h.map((k,w)=>[String(k),y[w]]))}}}
var xd=class{constructor(e,t){this.context=e,this.assigned=(0,a.w)(t,({slot:r})=>r)}context;assigned;isAssigned(e){return this.assigned.has(e)}wantedSlots({block:e}){return this.context.detection.matching.
slotsOfBlock(e).filter(({after:t})=>t)}of(e,t){if((0,a.Ba)(e.unknown,t))throw new a.f(`the ${(0,a.La)(t)} of ${e.address} is not known yet, so it cannot be pinned`);return(this.assigned.get(e)??[]).filter(
r=>t.every((i,s)=>i===r.path[s])).reduce((r,i)=>ya(r,i.path.slice(t.length),i.value),(0,a.ua)(e.after,t)??null)}isUnfit(e){let t=this.wantedSlots(e).flatMap(r=>(0,a.Ca)((0,a.ua)(r.after,e.path)));return this.
isSecret(e)||t.some(r=>r.length>80||(0,a.la)(r)?.width===128)}isSecret(e){return this.wantedSlots(e).some(t=>(0,a.Ca)(this.of(t,e.path)).some(r=>!this.context.plan.secrets.allows(t.block,e.path,r)))}pinned(e,t){
let{path:r,block:i,resource:s}=e,n=String(r.findLast(p=>typeof p=="string")),l=/^(triggers_replace|triggers|input|keepers)$/.test(n)?"value":n,[o]=this.wantedSlots(e).flatMap(p=>(0,a.Ca)((0,a.ua)(p.after,
r))),u=(0,a.Ga)(s.block.labels[0]??"",r,o??null),f=u==="range"||u==="zone"?u:Se(l).join(" "),c=u==="zone"?"zone":u==="range"?`${l.includes("ipv6")?"ipv6_":""}cidr`:l,d=this.isUnfit(e)?this.numberIn(e,
t):void 0;if(d)return{...d,noun:"network number",stem:c.replace(/cidr$/,"netnum")};if(this.isSecret(e))throw new a.f(`the ${(0,a.La)(r)} of ${i} has to be pinned, and is sensitive`);return{expr:t,valueFor:p=>this.
of(p,r),noun:f,stem:c}}numberIn(e,t){let[r,,i]=P(t,"cidrsubnet")??[];if(!r||!i)return;let s=n=>{let l=lr(this.context,e,n),o=(0,a.la)(l?.scope.evaluate(r,l.instance)),u=(0,a.la)(this.of(n,e.path));return o&&
u&&u.prefix===(0,a.la)((0,a.ua)(n.after,e.path))?.prefix?Number((u.start-o.start)/(0,a.oa)(u)):null};return this.wantedSlots(e).every(n=>s(n)!==null)?{expr:i,valueFor:s}:void 0}};function lr(e,{site:t,
calls:r},i){let s=[...(0,a.X)(i.module),i],n=(0,a.X)(i.module)[r.length-1],l=n?e.scopeOf(n):e.root,o=l?.instances(t),u=s[r.length]?.key,f=typeof u=="number"?o?.[u]:o?.find(c=>c.key===u);return l&&f&&{
scope:l,site:t,instance:f}}function fi(e,t){let r=e?.scope.evaluate(t,e.instance);return(0,a.Rb)(r)?r:void 0}function va({resource:e,site:t},r,i){return[t===e?"":se(t),t.name].map(s=>F(s,se(e),i?ye(r):
r))}function ya(e,[t,...r],i){if(t===void 0)return i;let s=ya((0,a.ua)(e,[t])??null,r,i);return Array.isArray(e)?e.with(t,s):{...e,[t]:s}}function Md(e,t,r,i){let s=pa(e,r.expr),n=i.filter(l=>{let o=fi(
lr(e,r,l),s.expr);return o===void 0||(0,a.za)(o)===(0,a.za)((0,a.ua)(l.after,r.path))});return n.length&&i.every(l=>n.includes(l)||!t.isAssigned(l))?{formula:s,users:n}:{formula:{expr:r.expr,exemptions:[]},
users:i}}function Od(e,t,r,{expr:i},s){let n=s.map(c=>lr(e,r,c)),l=c=>String(n.map(d=>(0,a.za)(fi(d,c)))),o=l(i),u=c=>t.some(d=>ve(c,p=>p===d.expr)),f=Q(r.site.block).filter(({name:c})=>/^(tags|labels)$/.
test(c)).flatMap(c=>_(c.expr)).filter(c=>/^(call|index)$/.test(c.kind)&&q(c).includes("count.index")&&!u(c)).filter(c=>typeof fi(n[0],c)=="string"&&l(c)===o);return f.filter(c=>!ve(c.parent,d=>f.includes(
d)))}var ka=class{constructor(e,t){this.context=e,this.writing=t}context;writing;own=new Map;loose=new Map;canGuard(e){return!(e&&!B(e)?/^(0\.|1\.[01]\.)/:/^(0\.|1\.[0-3]\.)/).test(this.context.plan.terraformVersion??
"")}add(e,t){(0,a.y)(this.own,e,()=>new Map).set(t.table.text,t)}addLoose(e){this.loose.set(`${e.above.module.dir} ${e.table.text}`,e)}write(){let{edits:e,names:t}=this.writing;for(let[r,i]of this.own){
let s=[...i.values()].filter(({table:l})=>!this.isGuardedEarlier(r,l)).map(ba).join(`

`),n=r.block.blocks.find(({type:l})=>l==="lifecycle");s&&Vn(e,r.file,n??r.block,n?s:or("lifecycle",s))}for(let{above:r,table:i,needs:s,keys:n}of this.loose.values()){let l=t.fresh(r.module,"terraform_\
data",[F("missing",Sd(i))]),o=`setsubtract(${n()}, keys(${i.text}))`,u=[`for_each = ${i.isOptional?`length(${i.text}) == 0 ? [] : ${o}`:o}`,or("lifecycle",ba({table:{...i,isOptional:!1},needs:s,key:"e\
ach.key",exemptions:[]}))],f=`# Creates nothing. It stops the plan while a member has no entry in ${i.text}.`;Bn(e,r,`${f}
${or(`resource "terraform_data" "${l}"`,u.join(`

`))}`)}}isGuardedEarlier(e,t,r=new Set([e])){return Q(e.block).flatMap(({name:i,expr:s})=>i==="depends_on"?[]:q(s)).some(i=>{let s=e.module.sites.get(i);if(!s||r.has(s)||s.block.type!=="resource")return!1;
let n=this.own.get(s)?.get(t.text);return n&&!n.exemptions.length||this.isGuardedEarlier(s,t,r.add(s))})}},Sd=({text:e})=>e.replace(/^\w+\.(pinned_)?/,""),or=(e,t)=>`${e} {
${t.replace(/^(?=.)/gm,"  ")}
}`;function ba({table:e,needs:t,key:r,exemptions:i}){let s=r==="each.key"?`contains(keys(${e.text}), each.key)`:`can(${e.text}[${r}])`,n=[...e.isOptional?[`length(${e.text}) == 0`]:[],...i,s],l=`"Add \
\${${r}} to ${e.text.replace(/^var\./,"")}, with ${t}."`;return or("precondition",`condition = ${n.join(" || ")}
error_message = ${l}`)}var ci=({site:e,calls:t},r)=>[...t,e].findLast(i=>r.has(i));function Ad(e,t,r,i){let s=new Map;for(let u of t.sites){let f=r.filter(h=>ci(h,i.movers.sites)===u),c=Q(u.block).filter(
h=>B(u)?f.length&&h!==L(u.block):(0,a.Fa)([h.name])),d=f.filter(h=>h.site===u).map(({expr:h})=>vt(h)),p=[...new Set([...d.flat(),...c.flatMap(({expr:h})=>vt(h))])];if(d.some(({length:h})=>!h)||f.length&&
!p.length||d.flat().some(jd))return;p.length&&s.set(u,{exprs:p,isAtRisk:f.length>0})}let n=t.sites.flatMap(u=>e.seriesAt(u)),l=new Map(Array.from((0,a.w)(n,({newModule:u})=>u),([u,f])=>[u,Td(f,i)])),o=u=>!t.
sites.includes(u.site)||e.seriesAt(u.site).every(f=>Id(e,u,f,l,i));return r.every(o)?{uses:s,numbers:l}:void 0}var jd=({parent:e})=>e?.kind==="operation"&&e.operands.some(t=>P(t,"length")!==void 0);function Td(e,{
movers:t,newKeys:r}){let i=l=>String(r.get((0,a.ca)(l))),s=new Map;for(let l of e.flatMap(({olds:o})=>o)){let o=t.destinationOf(l),u=[...(0,a.$)(l).values()].some(f=>t.homeOf(f));o&&u&&(0,a.y)(s,i(o),
()=>Number(l.key))}let n=Math.max(...e.map(({olds:l})=>l.length));for(let l of e.flatMap(({news:o})=>o))(0,a.y)(s,i(l),()=>n++);return new Map([...s].sort(([,l],[,o])=>l-o))}function Id(e,{site:t,expr:r,
block:i,path:s},n,l,{movers:o,newKeys:u}){let f=e.scopeOf(n.newModule),c=p=>(0,a._)(p)?p:[...(0,a.$)(p).values()].find(h=>h.block===i),d=new Map(n.olds.map(c).flatMap(p=>p?[[o.homeOf(p),p]]:[]));return n.
news.every(p=>{let[h,m]=[c(p),f?.instances(t)?.[Number(p.key)]],v=l.get(n.newModule)?.get(String(u.get((0,a.ca)(p))));if(!h||!m||v===void 0)return!h;let g=f?.evaluate(r,m,new Map(vt(r).map(b=>[b,v])));
if(!(0,a.Rb)(g))return!1;let y=d.get(h);return y?(0,a.Sb)(g,(0,a.ua)(y.before,s)):Nd(e,h,s,(0,a.za)(g))})}function Nd({plan:e},t,r,i){let s=(0,a.la)(i),n=o=>{let u=s&&(0,a.la)(o);return u?(0,a.pa)(s,u):
o===i},l=o=>o.type===t.type&&(0,a.bb)(o,a.Ha)===(0,a.bb)(t,a.Ia)&&["egress","direction"].every(u=>(0,a.Ha)(o,[u])===(0,a.Ia)(t,[u]));return!e.slots.some(o=>o.before&&l(o)&&n((0,a.Ha)(o,r)))}var _d=class{constructor(e,t,r,i){
this.context=e,this.keyed=t,this.tables=r,this.pins=i}context;keyed;tables;pins;repetitions=new Map;ownKey(e){let{context:t,keyed:r}=this,{site:i,calls:s}=e,n=this.tables.keyText(i),l=c=>(0,a.X)(c.module)[s.
length]??c,o={mates:[i],pins:this.pins,keyOfTarget:()=>{}},u=n==="count.index"?new Xn(t,i,o).find():void 0;if(!u||u.some(({given:c})=>c))return n?{text:n,of:c=>String(r.newKeys.get(l(c))??l(c).key)}:void 0;
let f=c=>{let d=lr(t,e,c),p=d&&mt(d.scope,[d.instance],u)?.[0];if(p===void 0)throw new a.f(`it cannot work out a key for ${c.address}`);return p};return{text:We(u.map(({source:c})=>c)),of:f}}outerKeys(e,t){
return(0,a.X)(t).filter((r,i)=>e[i]&&this.tables.keyText(e[i])).map(r=>String(this.keyed.newKeys.get(r)??r.key))}keysOf(e,t){let{tree:r}=this.context,i=L(e.block),s=this.repetitions.get(e)??N(e.file,i?.
expr);if(this.tables.keyText(e)==="count.index")return`[for i in range(${s}) : tostring(${R(I(r,t==="each.key"?"count.index":t),Ze("count.index","i"))})]`;let{expr:n,text:l}=I(r,s),[o]=P(n,"toset")??[];
return o?R({text:l,expr:o}):`[for key, _ in ${ge(r,s)} : key]`}},Ed=class{constructor(e,t,r,i){this.context=e,this.keyed=t,this.choice=r,this.tables=new ui(e,i,s=>t.movers.sites.has(s)),this.keys=new _d(
e,t,this.tables,r.pins),this.guards=new ka(e,i),this.values=new xd(e,r.assignments)}context;keyed;choice;writers=new Map;tables;guards;values;picks=new Map;keys;addAll(e){let{context:t,keyed:r,values:i}=this,
s=l=>ci(l,r.movers.sites),n=(0,a.w)(this.choice.places,l=>r.keyings.find(({sites:o})=>o.includes(s(l))));for(let[l,o]of n){let u=h=>!e.followsLength(s(h),h.block,h.path),f=l instanceof pt&&o.every(u),
c=f?Ad(t,l,o,r):void 0,d=[...c?.uses.values()??[]].flatMap(({exprs:h})=>h),p=h=>h.site!==s(h)||i.isUnfit(h);if(f&&c&&(d.length>1||o.some(p)))this.addNumbers(l,c);else for(let h of o)this.addValues(h)}}addKeyPick({
reading:e,site:t,calls:r,module:i,member:s}){let{expr:n,file:l}=e,o=Re(N(l,n),s),u=(0,a.y)(this.picks,`${i.address} ${X({text:l.text,expr:n})}`,()=>{let f=[t.block.labels.at(-1)??"",se(t)].map(p=>F(p,
o)),c=[{keys:this.keys.outerKeys(r,i),value:s}],d=`${o} of ${t.name}`;return this.tables.declare({id:n,site:t,calls:r,names:f,what:d,hasKey:!1,rows:c})});this.put(t,n,f=>u.isOptional?`coalesce(${u.text}\
, ${f(n)})`:u.text)}writeGuards(e){this.keys.repetitions=e,this.guards.write()}addNumbers(e,{uses:t,numbers:r}){let{context:i}=this,s=Un([...t.keys()]),{memberNoun:n,numberNoun:l}=e.key,[o]=Array.from(
(0,a.w)(r,([c])=>c.path).values(),c=>{let d=et(i,c[0][0].path),p=c.flatMap(([v,g])=>Array.from(g,([y,b])=>({keys:[...this.keys.outerKeys(d,v),y],value:b}))),h=[n,se(s)].map(v=>F(v,ye(l))),m=`${l} of e\
ach ${n.replaceAll("_"," ")}`;return this.tables.declare({id:e,site:s,calls:d,names:h,what:m,hasKey:!0,rows:p})}),u=`${l==="number"?"a":"an"} ${l} that no other ${n.replaceAll("_"," ")} has`,f=[...t.values()].
flatMap(({exprs:c})=>c).length>1;for(let[c,{exprs:d,isAtRisk:p}]of t){let h=p||!o.isOptional?this.guard(c,o,u,"each.key",[]):!0;for(let m of d)this.put(c,m,v=>(o.isOptional&&h&&f?e.numberIn(c,o.text):
void 0)??di(o,"each.key",()=>v(m),B(c),h))}}addValues(e){let{context:t,values:r}=this,{site:i,calls:s}=e,n=this.slotsToPin(e),l=r.isSecret(e)?void 0:wd(t,e,n);if(l){this.addAtSource(e,l,n);return}let{
formula:o,users:u}=Md(t,r,e,n),f=r.pinned(e,o.expr),c=this.keys.ownKey(e),d=u.map(k=>({keys:[...this.keys.outerKeys(s,k.module),...c?[c.of(k)]:[]],value:f.valueFor(k)})),p=`${f.noun} of ${c?"each":"th\
e"} ${Zt(e.resource)}`,h=va(e,f.stem,!!c),m=this.tables.declare({id:f.expr,site:i,calls:s,names:h,what:p,hasKey:!!c,rows:d}),v=f.noun==="zone",g=wa(e,f);!c&&m.perCall&&!v&&this.guard(s[0],{text:m.perCall,
isOptional:!1},g,"each.key",[]);let y=this.keyed.keyings.find(({sites:k})=>k.includes(i)),b=o.expr===S(e.expr);for(let k of[f.expr,...c?Od(t,this.choice.places,e,f,u):[]])this.put(i,k,w=>{let $=()=>w(
k);if(!c)return m.isOptional?`coalesce(${m.text}, ${$()})`:m.text;let x=o.exemptions.map(W=>W(w)),j=v||this.guard(i,m,g,c.text,x);return(j&&(m.isOptional||v||B(i))&&b&&y instanceof pt?y.pinnedValueIn(
i,m.text,f.expr,f.stem,h):void 0)??di(m,c.text,$,v||B(i)||x.length>0,j)})}addAtSource(e,t,r){let{calls:i,module:s}=t.reading,n=[...e.calls,e.site][i.length],l=new Map(r.map(y=>[(0,a.za)((0,a.ua)(y.after,
e.path)),this.values.of(y,e.path)])),o=this.keys.outerKeys(i,r[0].module),u=Array.from(t.values,([y,b])=>({keys:[...o,y],value:l.get((0,a.za)(b))??b})),f=this.values.pinned(e,t.expr),c=va({...e,site:e.
resource},f.expr===t.expr?f.stem:"cidr",!0),d=`${f.expr===t.expr?f.noun:"range"} of each ${Zt(e.resource)}`,p=this.tables.declare({id:t.expr,site:n,calls:i,names:c,what:d,hasKey:!0,rows:u}),h=wa(e,f.expr===
t.expr?f:{...f,noun:"range"}),m=n===e.site&&!B(n)?this.keys.ownKey(e):void 0,v=m&&r.every(y=>t.values.has(m.of(y))),g=v?this.guard(n,p,h,m.text,[]):this.guards.canGuard(void 0);!v&&g&&this.guards.addLoose(
{above:n,table:p,needs:h,keys:()=>t.keys}),(0,a.y)(this.writers,s,()=>new Map).set(t.expr,y=>di(p,t.key,()=>y(t.expr),!0,g))}slotsToPin(e){let t=this.values.wantedSlots(e),r=this.tables.keyText(e.site)!==
void 0,i=l=>r&&(0,a.X)(l.module)[e.calls.length-1],s=new Set(t.filter(l=>this.values.isAssigned(l)).map(i)),n=ci(e,this.keyed.movers.sites)!==void 0||!s.size;return t.filter(l=>n||s.has(i(l)))}guard(e,t,r,i,s){
return this.guards.canGuard(e)?(B(e)?this.guards.addLoose({above:e,table:t,needs:r,keys:()=>this.keys.keysOf(e,i)}):this.guards.add(e,{table:t,needs:r,key:i,exemptions:s}),!0):!1}put({module:e},t,r){(0,a.y)(
this.writers,e,()=>new Map).set(t,r)}},wa=({resource:e},{noun:t})=>`${/^[aeio]/.test(t)?"an":"a"} ${t} that no other ${Zt(e).split(" ").at(-1)} has`;function di(e,t,r,i,s){if(s&&(e.isOptional||i))return`\
lookup(${e.text}, ${t}, ${r()})`;let n=`${e.text}[${t}]`;return e.isOptional?`(length(${e.text}) == 0 ? ${r()} : ${n})`:n}var Cd=class{constructor(e,t,r){this.context=e,this.movers=t,this.addresses=r}context;movers;addresses;values=new Map;columnsOf(e){
let{context:t,movers:r}=this,i=t.siteOf(e.block),{rotated:s}=t.experiments.variationsOf(i),n=e.olds.some(l=>(r.destinationOf(l)?.key??l.key)!==l.key);return t.detection.matching.columns(e).filter(l=>{
let{sample:o,path:u,role:f,olds:c,targets:d}=l;if(d||(0,a.Fa)(u)||f==="flag"||c.length>1&&(0,a.z)(c).length<2)return!1;let p=f==="range"||c.every(m=>/^\d*$/.test(m));if(!this.isWritten(l)||!(p||f==="z\
one"||this.readsPosition(l)))return!1;if(p&&c.length>1&&this.followsLength(i,o.block,u))return!0;let h=this.pinsFor(e,l).length>0;return n&&!h||!this.changesIn(i,s.alone,o.block,u)?!1:h&&r.leaders.has(
i)||this.changesIn(i,s.together,o.block,u)})}followsLength(e,t,r){return this.changesIn(e,this.context.experiments.variationsOf(e).grown,t,r)}pinsFor(e,{part:t,path:r}){return e.olds.flatMap(i=>{let s=(0,a.$)(
i).get(t),n=s?.before&&this.movers.homeOf(s),l=n&&(0,a.Ia)(n,r);return s&&l!==void 0&&l!==(0,a.Ha)(s,r)?[{slot:s,path:r,present:(0,a.Ha)(s,r),planned:l}]:[]})}isWritten({sample:e,path:t}){let{context:r}=this;
if(!r.experiments.whatIf.today.instancesOf(e.block))return!1;let i=et(r,e.block).at(-1);return gt(i.block,t)!==void 0&&!Gn(i,String(t[0]))}readsPosition({sample:e,path:t}){let r=et(this.context,e.block),
i=r.pop(),s=gt(i.block,t)?.expr;return V(K(i,s,r)).some(n=>{let l=n.expr.kind==="call"&&n.expr.name==="index";return(/^(count\.index|each\.(key|value))$/.test(A(n.expr)??"")||l||rf(n))&&!Ht(n.expr)})}changesIn(e,t,r,i){
let s=this.valuesIn(this.context.experiments.whatIf.today,e,r,i);return t.some(({run:n})=>[...this.valuesIn(n,e,r,i)].some(([l,o])=>(s.get(l)??o)!==o))}valuesIn(e,t,r,[i,...s]){let n=(0,a.y)(this.values,
e,()=>new Map);return(0,a.y)(n,`${r} ${i} ${(0,a.Da)(s)}`,()=>{let l=(this.context.experiments.instancesBelow(e,t,r)??[]).flatMap(o=>{let u=o.argument(String(i)),f=this.addresses.of(o),c=(0,a.Rb)(u)?(0,a.za)(
(0,a.ua)(u,s)):void 0;return f&&c!==void 0&&!we(c).length?[[f,c]]:[]});return new Map(l)})}};function Pd(e,t,r){let i=new sr(e.tree),s=t.filter(({way:w})=>w==="keys").flatMap(w=>zd(e,w)),n=new hc(e,s.
flat()),l=n.groups(s),o=t.flatMap(({incident:w})=>w.pins),u=Wc(e,n,l,o,i),f=Uc(e,u.all),c=new qc(u.all),d=new Cd(e,n,c),p=bd(e,t,n,d),h=fd(e,t,n,f),m=new Ed(e,{movers:n,newKeys:f,keyings:u.all},p,i);m.
addAll(d);for(let w of h)m.addKeyPick(w);let v=Yc(e,u,m.writers,i),g=i.finish();m.writeGuards(v);let y=ud(e,u.all,g);if(y.length&&!(0,a.Ua)(e.plan))throw new ir("other roots use the module, and Terraf\
orm before 1.1 has no moved blocks for them");let b=Fd(g.apply());td(e,b,[...n.sites],c,m.tables.references);for(let w of(0,a.z)([...n.sites].map($=>$.module)))ed(w,b,g);r.include(g);let k=n.series;return{
newKeys:f,keyedSeries:k,moves:(0,a.fa)(n,k,f),followers:n.followers,pinnedBlocks:(0,a.z)([...p.places,...h].map(({block:w})=>w)),otherRoots:y,foreign:p.foreign}}function zd(e,{series:t,incident:r}){let{
list:i,obstacle:s}=(0,a.ab)(e.detection,r.pins);if(s)throw new a.f(s);let n=new Set(t.map(({block:o})=>e.siteOf(o))),l=(0,a.z)(i.flatMap(({slot:o})=>e.tree.siteOf(o.block)??[])).filter(o=>!n.has(o));return[
t,l.flatMap(o=>e.seriesAt(o)).filter(a.ba)]}function Fd(e){for(let[t,{text:r}]of e.edited)if("errorAt"in e.parser.parse(r,t))throw new a.f(`its rewrite of ${e.workTree.nameOf(t)} would not parse`);return e}
function $r(e){let t=e.blocks.find(({type:s})=>s==="lifecycle"),r=t&&O(t,"ignore_changes")?.expr,i=r?(r.kind==="tuple"?r.items:[r]).map(pi):[];return i.some(([s])=>s==="*"||s==="all"&&r?.kind!=="tuple")?
be(e).map(s=>[s]):i.filter(s=>s.length)}function pi(e){if(e.kind==="variable")return[e.name];if(e.kind==="attribute")return[...pi(e.of),e.name];let t=T(e.kind==="index"?e.key:e);return e.kind==="index"?
[...pi(e.of),typeof t=="number"?t:String(t)]:typeof t=="string"?t.split("."):[]}function ur(e,t,r=e.tree){let i=r.root.sites.get(`var.${t}`),s=i&&O(i.block,"default")?.expr,n=r.workTree.list(r.rootDir),
l=[/^terraform\.tfvars(\.json)?$/,/\.auto\.tfvars(\.json)?$/].flatMap(u=>n.filter(f=>u.test(f))),o=(u,f)=>u.flatMap(c=>{let d=(0,ul.join)(r.rootDir,c),p=Ie(r,d)?.get(t);if(p===void 0)return[];let h=c.
endsWith(".json")?void 0:r.parser.parse(r.read(d)?.text??"",d);return{path:d,expr:h&&"attributes"in h?O(h,t)?.expr:void 0,value:p,kind:f}});return[...i&&s?[{path:i.file.path,expr:s,value:e.root.evaluate(
s),kind:"default"}]:[],...o(l,"automatic"),...o(Te(r,r.rootDir),"optional")]}function hi(e,t){return typeof t!="object"||t===null?(0,a.Rb)(t)&&(0,a.za)(t)===(0,a.za)(e):Array.isArray(t)&&(!Array.isArray(
e)||e.length!==t.length)?!1:Object.entries(t).every(([r,i])=>hi((0,a.ta)(e,r),i))}function $a(e,t){let r=ur(e,t),i=({value:l})=>hi((0,a.ta)(e.plan.variables,t),l),s=r.findLast(({kind:l})=>l!=="optiona\
l"),n=r.filter(l=>l.kind==="optional"&&i(l));return n.length?n.length===1&&!(s&&i(s))?n[0]:void 0:s&&i(s)?s:void 0}function xa(e,t){let r=[...t.root.sites.values()].filter(({block:n})=>n.type==="varia\
ble"),i=[...t.edited.keys()].some(n=>/\.tfvars(\.json)?$/.test(n)),s=r.flatMap(({block:n,file:l})=>{let[o=""]=n.labels;if(!i&&!t.edited.has(l.path))return[];let u=ur(e,o),f=ur(e,o,t).findLast(({path:c,
value:d})=>{let p=u.find(h=>h.path===c)?.value;return JSON.stringify(p)!==JSON.stringify(d)});return f&&(0,a.Rb)(f.value)?[[o,f.value]]:[]});return Object.fromEntries(s)}var ne=class extends a.f{constructor(e){
super(`the plan does not match the source: ${e}. If the fix is applied already there is nothing to do; otherwise plan again`)}},Ma=e=>`there are no .tf files in ${e}. Name the root module with --dir`;
function Wd(e,t,r){let{tree:i,plan:s}=e;if(!i.root.files.length&&!i.root.opaque.length){if(t.some(({module:l})=>s.configuration.foreignCall(l)))return;throw new a.f(Ma(i.rootDir))}let n=[...i.reachedFrom(
i.root)].flatMap(({opaque:l})=>l).find(({isBroken:l})=>l);if(n)throw new a.f(`${n.name} ${n.why}`);Ld(e),Kd(e);for(let l of t.filter(({news:o})=>o.length))Rd(e,l);for(let{block:l,module:o,key:u,address:f}of r){
let c=Oa(e,l,o,u),d=c&&e.scopeOf(o)?.instances(c);if(d&&!d.some(p=>p.key===u))throw new ne(`${f} is not declared`)}}function Ld({tree:e,plan:t,root:r}){for(let[i,s]of Object.entries(t.configuration.variablesOf(
""))){let n=e.root.sites.get(`var.${i}`),[l,o]=["default","type"].map(c=>n&&O(n.block,c));if(!n||!l||o&&N(n.file,o).includes("set("))continue;let[u,f]=[r.evaluate(l.expr),(0,a.ta)(s,"default")];if(!(!Array.
isArray(u)||!Array.isArray(f))&&(u.length!==f.length||u.some((c,d)=>typeof c=="string"&&c!==(0,a.za)(f[d]))))throw new ne(`the default of var.${i} has changed`)}}function Kd(e){let t=r=>String(r.map(i=>JSON.
stringify(i)).sort());for(let[r,i]of Object.entries(e.plan.variables)){let s=e.tree.root.sites.get(`var.${r}`);if(!Array.isArray(i)||!s||/\bset\(/.test(N(s.file,s.block)))continue;let n=ur(e,r).filter(
({kind:l})=>l!=="default");if(n.some(({value:l})=>Array.isArray(l)&&t(l)===t(i))&&!n.some(({value:l})=>hi(i,l)))throw new ne(`var.${r} has another order`)}}function Oa(e,t,r,i){let s=e.plan.configuration.
foreignCall(r),n=[...(0,a.X)(s?.module??r).map(l=>[l.path,l.key]),...s?[]:[[t,i]]].map(([l,o])=>{let u=e.siteOf(l),f=o===void 0?void 0:typeof o=="number"?"count":"for_each";if(L(u.block)?.name!==f)throw new ne(
`${l} (${ce(u.file,u.block)}) is keyed in another way`);return u});return s?void 0:n.at(-1)}function Rd(e,t){let r=Oa(e,t.block,t.newModule,t.news[0]?.key);r||Dd(e,t.newModule);let i=r?.module.opaque.
find(({text:f})=>r.block.labels.every(c=>f.includes(c)));if(i)throw new a.f(`${i.name} ${i.why}, and may refer to ${r?.name}`);let s=e.scopeOf(t.newModule),n=r??s?.module.sites.get(t.block.split(".").
slice(-2).join(".")),l=n&&s?.instances(n);if(!s||!n||!l)return;let o=e.detection.matching.seriesBeside(t).filter(({block:f})=>f===t.block),u=new Map(o.flatMap(({news:f})=>f).map(f=>[f.key,f]));if(l.length!==
u.size||!l.every(({key:f})=>u.has(f)))throw new ne(`${t.block} (${ce(n.file,n.block)}) has other instances`);for(let f of l){let c=u.get(f.key);c&&(0,a._)(c)&&Bd(s,n,f,c)}}function Dd(e,t){let{configuration:r}=e.
plan,i=r.foreignCall(t)?.module??t,s=e.scopeOf(i.parent??i);for(let{kind:n,name:l,value:o}of r.inputSources(i)){let u=n==="input"&&O(e.siteOf(i.path).block,l.split(".").at(-1)),f=u&&Array.isArray(o)?s?.
evaluate(u.expr):void 0;if((0,a.Rb)(f)&&!(0,a.Sb)(f,o))throw new ne(`${l} has changed`)}}function Bd(e,t,r,i){let s=$r(t.block);for(let{name:n,expr:l}of t.block.attributes){if(s.some(([f])=>f===n))continue;
let o=(0,a.ta)(i.after,n);if(typeof o!="string"||n==="location"||!/^(name|zone|range)$/.test((0,a.Ga)(i.type,[n],o)))continue;let u=e.evaluate(l,r);if(typeof u=="string"&&u.toLowerCase()!==o.toLowerCase())
throw new ne(`the ${n} of ${i.address} has changed`)}}function mi(e,t){let{module:r,source:i}=e.plan.configuration.foreignCall(t)??{module:t,source:""},s=e.siteOf(r.path),n=e.scopeOf(r.parent),l=n&&(!L(
s.block)||n.instances(s)?.length===1);if(!n||!l||!e.isPrivate(s.module))throw new a.f(`${r.path} has several instances, whose values cannot be set on one call`);return{module:r,source:i,site:s,scope:n,
inside:e.scopeOf(r)}}function fr(e,t,r,i,s){let n=O(t.block,r);n?e.replace(t.file.path,n.expr,i.replaceAll(`
`,`
  `)):ht(e,t,r,i,s)}var gi=({module:e})=>[...e.sites.values()].filter(({block:t})=>t.type==="variable"),Sa=e=>gi(e).filter(({block:t})=>e.caller&&O(e.caller.site.block,t.labels[0]??"")).flatMap(({block:t})=>t.
blocks.filter(({type:r})=>r==="validation")).flatMap(t=>O(t,"condition")??[]).some(({expr:t})=>e.evaluate(t)===!1);function cr({scope:e,site:t,instance:r}){let i=(s,n)=>be(s).flatMap(l=>{let o=s.blocks.
filter(({type:f,labels:c})=>(f==="dynamic"?c[0]:f)===l);if(o.length===1&&o[0]?.type===l)return i(o[0],[...n,l,0]);let u=()=>Ge(e,s,r,l);return{path:[...n,l],expr:O(s,l)?.expr,value:u}});return i(fe(t),
[])}function Aa(e,t,r){let i=e;for(let s of r.slice(t.length)){if(typeof i!="object"||i===null||!Object.hasOwn(i,s))return a.Eb;i=i[s]}return i}function Be(e,t){let r=e&&cr(e).find(i=>i.path.every((s,n)=>s===
t[n]));return r?Aa(r.value(),r.path,t):a.Eb}var yt=()=>({newKeys:new Map,newNames:new Map,moved:new Map,dropped:new Set,held:new Set}),dr=({newKeys:e,newNames:t},r)=>(0,a.T)((0,a.da)(e,r.module),`${r.
type}.${t.get(r)??r.name}${(0,a.V)(e.get(r)??r.key)}`),pr=e=>e.includes("(new "),Ud=e=>/\(new ([^ ]+) /.exec(e)?.[1],qd=/(^|_)(id|arn|self_link)$/,Ue=class{constructor(e,t,r){this.context=e,this.placement=
r;let{matching:i,fateOf:s}=e.detection,{moved:n,dropped:l,held:o}=r,{slots:u}=e.plan,f=m=>o.has(m)||(i.isMoved(m)?n.has(m):m.after!==void 0),c=m=>n.has(m)&&n.get(m)!==i.destinationOf(m),d=m=>c(m)||f(m)&&
s(m)!=="intended"&&!l.has(m);this.kept=new Set(u.filter(m=>m.before&&d(m))),this.objects=new Map(Array.from(this.kept,m=>[dr(r,n.get(m)??m),m]));let p=new Set(Array.from(o,({block:m})=>m));this.wanted=
new Map(u.filter(({after:m,block:v})=>m&&!p.has(v)).map(m=>[dr(r,m),m])),this.today=Oe(e.plan);let h=xa(e,t);this.root=new je(t,t.root,{...this.today,variable:m=>(0,a.ta)(h,m)??this.today.variable(m),
object:(m,v)=>v.site.block.type==="data"?this.lookup(m,v):this.resource(m,v)})}context;placement;root;kept;today;objects;wanted;answers=new Map;spotOf(e){let{newKeys:t,newNames:r}=this.placement,i=`${e.
type}.${r.get(e)??e.name}`;return vi(rt(this.root,e.module,t),i,t.get(e)??e.key)}spotOfObject(e){return this.spotOf(this.placement.moved.get(e)??e)}resource(e,{scope:t,site:r,instance:i}){let s=this.objects.
get(e)?.before;if(s)return s;let n=this.wanted.get(e),l=[...t.calls,r].map(({name:d})=>d).join("."),o=d=>`(new ${l} \u27E6${e}\u27E7 ${d})`,u=n?tn(n):{},f=d=>Object.hasOwn(u,d)?u[d]:qd.test(d)?o(d):a.Eb,
c={...u,id:o("id")};for(let{name:d,expr:p}of r.block.attributes.filter(({name:h})=>be(r.block).includes(h))){let h;Object.defineProperty(c,d,{enumerable:!0,get:()=>(h??=t.evaluate(p,i),h===null||h===a.Eb?
f(d):h)})}return(0,a.Lb)(c,f)}lookup(e,t){if(!e.includes("["))return this.today.object(e,t);let{context:r,placement:i}=this,s=[...t.scope.calls,t.site].map(({name:c})=>c).join("."),n=(0,a.y)(this.answers,
s,()=>(0,a.w)(r.plan.lookups.filter(c=>Vd(c)===s),c=>ja(vi(r.scopeOf(c.module),t.site.name,c.key)))),l=ja(t),o=({module:c,key:d})=>(0,a.T)((0,a.da)(i.newKeys,c),t.site.name+(0,a.V)(d))===e,u=l===void 0?
[]:n.get(l)??[],f=l===void 0?[...n.values()].flat():n.get(void 0)??[];return(u.find(o)??u[0]??(i.held.size?void 0:f.find(o)))?.values}},Vd=({module:e,type:t,name:r})=>(0,a.T)(e.path,`data.${t}.${r}`);
function ja(e){if(!e)return;let{scope:t,site:r,instance:i}=e,s=be(r.block).map(n=>Ge(t,r.block,i,n));return(0,a.Rb)(s)?(0,a.za)(s):void 0}function rt(e,t,r=new Map){let i=e;for(let s of(0,a.X)(t)){let n=i?.
module.sites.get(`module.${s.name}`);i=n&&i?.called(n)?.get(r.get(s)??s.key)}return i}var Gd=(0,a.F)(e=>new Map(e.map(t=>[t.key,t])));function vi(e,t,r){let i=e?.module.sites.get(t),s=i&&e?.instances(
i),n=s&&Gd(s).get(r);return e&&i&&n&&{scope:e,site:i,instance:n}}var kt=(e,t)=>vi(e.scopeOf(t.module),`${t.type}.${t.name}`,t.key);function Ta(e){let t=[e.key,e.module.key].filter(r=>typeof r=="string").
flatMap(r=>[r,...r.split(/[/:]/)]);return(0,a.Ea)(e.after,(r,i)=>{typeof i=="string"&&/^(name|zone)$/.test((0,a.Ga)(e.type,r,i))&&t.push(i)}),t}var Jd=class{constructor(e,t,r){this.model=e,this.length=
t,this.names=r}model;length;names;gaps=new Map;meant=new Map;listGaps=new Set;issued=0;probing=(e,t)=>{t==="list"&&this.listGaps.add(e);let r=t==="map"?this.names:Array.from({length:t==="list"?this.length:
1},(i,s)=>s);return Ia(t,[...(0,a.y)(this.gaps,e,()=>new Map(r.map(i=>[i,this.next()])))])};filling=(e,t)=>Ia(t,[...this.gaps.get(e)??[]].flatMap(([r,i])=>{let s=this.meant.get((0,a.za)(i))?.value;return s===
void 0?[]:[[r,s]]}));lists(){return[...this.listGaps].flatMap(e=>{let t=[...this.gaps.get(e)?.values()??[]].flatMap(r=>this.meant.get((0,a.za)(r))??[]);return t.length?{name:e,values:t.map(({value:r})=>r),
names:t.map(({slot:r})=>Ta(r))}:[]})}settle(e,t,r){let i=new Set([...this.gaps.values()].flatMap(s=>[...s.values()].map(a.za)));for(let[s,n]of t.entries()){let l=e[s],o=(0,a.Rb)(l)?(0,a.za)(l):"";if(i.
has(o)){if((0,a.za)((0,a.y)(this.meant,o,()=>n).value)!==(0,a.za)(n.value))return!1}else if(n===r)return!1}return[...this.gaps.values()].every(s=>{let n=[...s.values()].map(l=>this.meant.has((0,a.za)(
l)));return!s.has(0)||!n.some((l,o)=>l&&n[o-1]===!1)})}next(){let e=this.issued++,{model:t}=this;return typeof t=="number"?2001+e:(0,a.la)(t)?String(t).includes(":")?`fd99:0:0:${(e+1).toString(16)}::/\
64`:`100.${64+(e>>8)}.${e&255}.0/24`:`mark-${e}`}};function Ia(e,t){return e==="single"?te(t[0]?.[1]??null):e==="list"?te(t.map(([,r])=>r)):t.length?`{
${t.map(([r,i])=>`  ${te(r)} = ${te(i)}
`).join("")}}`:"{}"}var Hd=6;function Yd({site:e},t,r,i){let s=({block:n,name:l})=>(O(e.block,n.labels[0]??"")?0:2)+(i.test(l)?0:1);return gi(t).sort((n,l)=>s(n)-s(l)).flatMap(n=>{let[l=""]=n.block.labels,
o=O(e.block,l)?.expr,u=(0,a.z)([...N(n.file,n.block).match(/\w+/g)??[],r]).filter(g=>i.test(g)&&g===g.toLowerCase()),f=o&&$e(K(e,o)),c=(f?_(f.expr).filter(g=>g.kind==="object"):[]).flatMap(g=>u.slice(
0,Hd).flatMap(y=>Qd(f?.file??e.file,g,y))),d=O(n.block,"type")?.expr,p=o&&t.caller?.scope.evaluate(o,t.caller.instance),h=typeof p=="object"&&Object.values(p??{}).some(a.Kb),m=(d&&hr(d,l))??(i.test(l)?
Xd(d,l):void 0),v=(g,y,b)=>fr(g,e,l,m?.(y)??"",b);return[...c,...m&&!h?[{place:l,write:v}]:[]]})}var Zd=e=>e?.kind==="variable"&&/^(string|number|any)$/.test(e.name),Xd=(e,t)=>!e||e.kind==="variable"&&
/^(any|list)$/.test(e.name)?r=>r(t,"list"):void 0;function hr(e,t){let[r]=e.kind==="call"?e.args:[];if(e.kind!=="call"||!r)return;if(e.name==="optional")return hr(r,t);if((e.name==="list"||e.name==="m\
ap")&&Zd(r))return s=>s(t,e.name==="map"?"map":"list");if(e.name==="list"){let s=hr(r,t);return s&&(n=>`[${s(n)}]`)}if(e.name!=="object"||r.kind!=="object")return;let i=r.items.map(({key:s,value:n})=>[
T(s),hr(n,`${t}.${T(s)}`)]);if(!i.some(([,s])=>!s))return s=>`{
${i.map(([n,l])=>`  ${n} = ${l?.(s)}
`).join("")}}`}function Qd(e,t,r){let i=`${e.name} ${t.start}`,s=t.parent?.kind==="object"?t.parent.items.find(({value:m})=>m===t):void 0,n=`${T(s?.key)??""}.${r}`,l=m=>`${r} = ${m(n,r.endsWith("s")?"\
list":"single")}`,o=({key:m,value:v})=>({place:i,write:(g,y)=>g.replace(e.path,{start:m.start,end:v.end},l(y))}),u=t.items.find(({key:m})=>T(m)===r),f=t.items.at(-1);if(u||!f)return u?[o(u)]:[];let c=/\n[ \t]*$/.
exec(e.text.slice(t.start,f.key.start))?.[0],d=f.value.end+Math.max(0,e.text.slice(f.value.end,t.end).search(/\r?\n/)),p={place:i,write:(m,v)=>m.insert(e.path,c?d:f.value.end,(c??", ")+l(v))},h=t.items.
filter(({value:m})=>typeof T(m)=="number");return[p,...h.map(o)]}var ep=300;function tp(e,t,r,i){let s=new Map,n=0,l=f=>{let c=new xe(e.tree);for(let{opening:h,marks:m}of s.values())h.write(c,m.filling);
f?.opening.write(c,f.marks.probing);let d=new Ue(e,c.apply(),yt()),p=rt(d.root,t.module);return p&&!Sa(p)?i.map(({slot:h,path:m})=>Be(d.spotOf(h),m)):void 0},o=f=>i.find(({value:c,isPinned:d},p)=>(0,a.Rb)(
f[p])?(0,a.za)(f[p])!==(0,a.za)(c):d),u=(f,c)=>{let d=i.filter(({slot:h,path:m})=>h.type===c.slot.type&&String(m)===String(c.path)),p=(0,a.z)([d.filter(({slot:h})=>h.block===c.slot.block).length,d.length]);
for(let h of p){if(n++>ep)return;let m=new Jd(c.value,h,(0,a.z)(d.flatMap(({slot:v})=>Ta(v))));try{let v=l({opening:f,marks:m});if(v&&m.settle(v,i,c))return{opening:f,marks:m}}catch(v){if(!(v instanceof
a.f))throw v}}};for(let f=o(l()??[]);f;f=o(l()??[])){let c=s.size;for(let d of Yd(t,r,String(f.path[0]),rp(f))){let p=s.has(d.place)?void 0:u(d,f);if(p){s.set(d.place,p);break}}if(s.size===c)return f}
return[...s.values()]}function rp({path:e,value:t}){if((0,a.la)(t))return/cidr|range|prefix|subnet|address/;let r=String(e.findLast(i=>typeof i=="string")).split("_").at(-1)??"";return new RegExp(r.replace(
/\W|y$/g,""))}function ip(e,t,r,i,s){let{site:n}=t,l=new sr(e.tree),o=new ka(e,l),[u]=r.length&&o.canGuard(void 0)?n.block.attributes.flatMap(x=>sp(e,t,x,r)??[]):[];if(!u)return new Map;let{text:f,members:c}=u,
d=np(r),p=F(i==="range"?"cidrs":`${i}s`),h=n.block.labels[0]?.replace(/_\d+$/,"")??"",m=Re(f,c[0]),v=[F(ie(h),p),F(ie(h),m,p)],g=`local.${l.names.fresh(n.module,"local",v)}`,y=c.map((x,j)=>{let W=r.map(
({values:z},G)=>`${d[G]} = ${te(z[j]??null)}`),E=r.length>1?`{ ${W.join(", ")} }`:te(r[0]?.values[j]??null);return`  ${(0,a.l)(x)} = ${E}
`}),b=`Pinned, so that they no longer follow the number or order of ${f}.`;l.locals.add([n],g.slice(6),`{
${y.join("")}}`,b),l.finish();let k=r.length>1?`${i}s that are still free`:`a ${i} that is still free`;o.addLoose({above:n,table:{text:g,isOptional:!1},needs:k,keys:()=>f}),o.write(),s.include(l.edits);
let w=Xe(m,f),$=x=>`${g}[${w}]${r.length>1?`.${d[x]}`:""}`;return new Map(r.map((x,j)=>[x,`[for ${w} in ${f} : ${$(j)}]`]))}function sp({plan:e},{site:t,scope:r},{expr:i},s){let n=_(S(i)).every(({kind:o})=>/^(variable|attribute|splat|element)$/.
test(o))?r.evaluate(i):void 0;if(!Array.isArray(n)||!n.every(o=>typeof o=="string")||!(0,a.A)(n))return;let l=({names:o})=>o.length===n.length&&n.every((u,f)=>o[f]?.includes(u));return!n.some(o=>e.secrets.
hidesText(o))&&s.every(l)?{text:N(t.file,S(i)),members:n}:void 0}function np(e){let t=e.map(({name:i})=>Se(i)),r=t.map(i=>F(...i.filter(s=>!t.every(n=>n.includes(s)))));return r.every(Boolean)&&(0,a.A)(
r)?r:e.map(({name:i})=>i.replace(/\W+/g,"_"))}function ap(e,t,r){let{configuration:i}=e.plan;for(let s of(0,a.w)(t,({slot:n})=>i.foreignCall(n.module)?.module).values()){let n=mi(e,s[0].slot.module),l=up(
e,n,s),o=l.find(({path:f})=>/zone/.test((0,a.La)(f)));if(o)throw yi(n,o);if(!n.inside){dp(n,l,r);continue}let u=tp(e,n,n.inside,l);if(!Array.isArray(u))throw yi(n,u);if(!u.length&&l.some(({isPinned:f})=>f))
throw new ne(`${n.site.name} is pinned already`);op(e,n,u,l[0],r)}}var lp="Pinned, so that they no longer follow the number or order of members. A new member needs its own.";function op(e,t,r,{path:i,
value:s},n){let l=new Map(r.map(f=>[f,f.marks.lists()])),o=(0,a.la)(s)?"range":(0,a.La)(i),u=ip(e,t,[...l.values()].flat(),o,n);for(let[{opening:f,marks:c},d]of l){let p=(h,m)=>{let v=d.find(({name:g})=>g===
h);return(v&&u.get(v))??c.filling(h,m)};f.write(n,p,u.size&&d.length?void 0:lp)}}var yi=({site:e},{slot:t,path:r})=>new a.f(`no input of ${e.name} sets just the ${(0,a.La)(r)} of ${t.block}`);function up({
plan:e},t,r){let i=e.slots.filter(({after:l,module:o})=>l&&(0,a.X)(o).includes(t.module)),s=[...(0,a.w)(r,({slot:l,path:o})=>`${l.type} ${(0,a.Da)(o)}`).values()].flatMap(l=>{let[{slot:o,path:u}]=l,f=new Map(
l.map(({slot:c,value:d})=>[c,d]));return i.flatMap(c=>{let d=(0,a.ua)(c.after,u),p=c.type===o.type?f.get(c)??d:void 0;return p?[{slot:c,path:u,value:p,isPinned:(0,a.za)(p)!==(0,a.za)(d)}]:[]})}),n=s.find(
({slot:l,path:o,value:u})=>(0,a.Ca)(u).some(f=>!e.secrets.allows(l.block,o,f)));if(n)throw new a.f(`the ${(0,a.La)(n.path)} of ${n.slot.block} has to be pinned, and is sensitive`);return s}var fp=/cloudposse\/(dynamic-subnets\/aws|terraform-aws-dynamic-subnets)/,
cp=new Map([["cidr_block","ipv4_cidrs"],["ipv6_cidr_block","ipv6_cidrs"]]);function dp(e,t,r){let{site:i,scope:s,source:n}=e,l=u=>{let f=u.toSorted((c,d)=>Number(c.slot.key)-Number(d.slot.key));return{
planned:f.map(({slot:c,path:d})=>(0,a.ua)(c.after,d)??null),pinned:f.map(({value:c})=>c)}},o=u=>i.block.attributes.filter(({expr:f})=>(0,a.Sb)(s.evaluate(f),u)).map(({name:f})=>f);for(let u of(0,a.w)(
t,({slot:f,path:c})=>`${f.block} ${(0,a.Da)(c)}`).values()){let f=u.find(({isPinned:v})=>v);if(!f)continue;let c=fp.test(n)?cp.get(String(f.path[0])):void 0;if(c){let v=k=>l(t.filter(({slot:w,path:$})=>w.
name===k&&$[0]===f.path[0])),[g,y]=[v("private"),v("public")],b=O(i.block,c);if(b&&!(0,a.Sb)(s.evaluate(b.expr),[{private:g.planned,public:y.planned}]))throw new ne(`${c} of ${i.name} has changed`);fr(
r,i,c,`[{
  private = ${te(g.pinned)}
  public = ${te(y.pinned)}
}]`);continue}let{planned:d,pinned:p}=l(u),[h,...m]=o(d);if(!h&&o(p).length)throw new ne(`${i.name} is pinned already`);if(!h||m.length)throw new a.f(`${yi(e,f).message}, as far as can be told before \
terraform init has downloaded it`);fr(r,i,h,te(p))}}function ki(e,{origins:t}){let{matching:r,fateOf:i}=e.detection;return[...new Set(t.flatMap(({series:s})=>s?.olds.flatMap(a.aa)??[]))].flatMap(s=>{let n=s.
before&&i(s)!=="intended"?r.destinationOf(s):void 0,l=n&&kt(e,n);return!n||!l?[]:(0,a.Ja)(s,n).flatMap(({path:o,from:u,to:f})=>o.length===1&&u&&f&&!(0,a.Fa)(o)&&!r.forces(s.type,o)&&!r.links.ownerOf(u)&&
pp(l,o,f)?[{slot:s,path:o,present:u,planned:f}]:[])})}function pp({scope:e,site:t},[r],i){let s=O(t.block,String(r))?.expr,n=s?V(K(t,s,e.calls)):[],l=({expr:f})=>f.kind==="call"?f.name==="length"&&f.parent?.
kind==="operation"&&/[-+*]/.test(f.parent.operator):A(f)==="count.index"&&!Ht(f),o=f=>typeof f=="object"&&Object.values(f??{}).some(c=>String(c)===i||o(c)),u=({expr:f,module:c})=>c===t.module&&/^(var|local)\./.
test(A(f)??"")&&o(e.evaluate(f));return n.some(l)&&!n.some(u)}function hp(e,t,r,i){let s;return(0,a.z)(t.map(({incident:n})=>n)).flatMap(n=>{let l=ki(e,n).filter(({slot:o,path:u,present:f})=>{s??=new Ue(
e,r,i);let c=Be(s.spotOfObject(o),u);return!(0,a.Rb)(c)||(0,a.za)(c)!==f});if(l[0]&&t.some(o=>o.incident===n&&o.isExact))throw new a.f(`the ${(0,a.La)(l[0].path)} of ${l[0].slot.address} would still c\
hange`);return l})}var Na=(e,{call:t,name:r,value:i})=>fr(e,t.site,r,String(i));function mp(e,t){let r=mi(e,t[0].newModule),i=new a.f(`${r.site.name} has no input that gives its blocks stable keys`),{
inside:s}=r;if(!s||!t.every(({news:l})=>l.every(a._)))throw i;let n=new Set(t.flatMap(l=>yp(e,s,l)));for(let{name:l,block:o}of gi(s).filter(({name:u})=>n.has(u))){let[u=""]=o.labels,f=O(r.site.block,u),
c=f?r.scope.evaluate(f.expr):vp(s,l);if(typeof c!="boolean"||f&&f.expr.kind!=="literal")continue;let d={call:r,name:u,value:!c},p=new xe(e.tree);Na(p,d);let{root:h}=new Ue(e,p.apply(),yt()),m=rt(h,r.module),
v=(0,a.z)([...t,...gp(e,h,r)]),g=m&&!Sa(m)?kp(e,h,v):void 0,y=g&&{...d,series:v,...g};if(y&&wp(e,y,p))return y}throw i}var gp=(e,t,r)=>e.detection.matching.series.filter(i=>{let[s]=i.news;if(!s||!(0,a._)(
s)||typeof s.key!="number"||!(0,a.X)(s.module).includes(r.module))return!1;let n=rt(t,i.newModule),l=bi(n,i);return l&&n?.instances(l)?.every(({key:o})=>typeof o=="string")});function vp(e,t){let r=e.
module.sites.get(t),i=r&&O(r.block,"default");return i&&e.evaluate(i.expr)}var bi=(e,{news:t})=>{let[r]=t.filter(a._);return r&&e?.module.sites.get(`${r.type}.${r.name}`)};function yp(e,t,r){let i=e.scopeOf(
r.newModule),s=bi(i,r),n=s&&L(s.block);return!i||!s||!n?[]:V(K(s,n.expr,i.calls)).filter(({module:l})=>l===t.module).flatMap(({expr:l})=>A(l)??[])}function kp(e,t,r){let i={newKeys:new Map,newNames:new Map},
s=new Map,n=[...r];for(let l of n){let[o,u]=[e.scopeOf(l.newModule),rt(t,l.newModule)],f=bi(o,l);if(!o||!u||!f)return;let c=(0,a.Za)(e.detection.matching,l),d=[...u.module.sites.values()].filter(h=>{let{
name:m,block:v}=h,g=o.module.sites.get(m),y=v.type==="resource"&&v.labels[0]===f.block.labels[0]?u.instances(h):[];return(m===f.name||o.instances(g)?.length===0)&&y?.length===l.news.length&&y.every(({
key:b})=>typeof b=="string")}),[p]=d.flatMap(h=>{let m=bp(o,f,u,h)??s.get(c),v=new Set(u.instances(h)?.map(({key:g})=>g));return m?.every(g=>v.has(g))?[{twin:h,keys:m}]:[]});if(!p){if(n.lastIndexOf(l)>=
r.length)return;n.push(l);continue}if(p.keys.every((h,m)=>h.split(/\D+/).includes(String(m))))return;s.set(c,p.keys);for(let[h,m]of l.news.filter(a._).entries())i.newKeys.set(m,p.keys[h]),i.newNames.set(
m,p.twin.block.labels[1]??"")}return i}function bp(e,t,r,i){let[s=[],n=[]]=[e.instances(t),r.instances(i)],l=(p,{block:h},m,v)=>m.map(g=>{let y=Ge(p,h,g,v);return(0,a.Rb)(y)&&!pr((0,a.za)(y))?(0,a.za)(
y):""}),o=t.block.attributes.filter(({name:p})=>p!=="count"&&O(i.block,p)).map(({name:p})=>[l(e,t,s,p),l(r,i,n,p)]).filter(([p,h])=>String(p.toSorted())===String(h.toSorted())),[u,f]=[0,1].map(p=>s.map(
(h,m)=>JSON.stringify(o.map(v=>v[p]?.[m])))),c=(0,a.w)(n.keys(),p=>f?.[p]),d=(u??[]).flatMap(p=>c.get(p)?.map(h=>String(n[h]?.key))??[]);return d.length===s.length&&(0,a.A)(d)?d:void 0}function wp(e,t,r){
let{matching:i}=e.detection,{call:s,newKeys:n,newNames:l}=t,o=t.series.flatMap(h=>h.olds.filter(a._)),u=new Map(o.flatMap(h=>i.destinationOf(h)?[[h,i.destinationOf(h)]]:[])),[f,c]=[new Ue(e,e.tree,{...yt(),
moved:u}),new Ue(e,r.apply(),{...yt(),moved:u,newKeys:n,newNames:l})].map(({root:h})=>rt(h,s.module.parent??s.module)),d=s.site.module.files.flatMap(({blocks:h})=>h.flatMap(Q)).flatMap(({expr:h})=>_(h)).
filter(h=>A(h)===s.site.name).map(h=>h.parent?.kind==="attribute"?h.parent:h),p=h=>JSON.stringify(h)?.replace(/\(new .*?\)/g,"");return d.every(h=>p(f?.evaluate(h))===p(c?.evaluate(h)))}function wi(e,t,r,i){
if(e===a.Eb)return[];let s=(o,u,f=(0,a.ta)(t,u))=>wi(o,f,[...r,u],i);if((0,a.Kb)(e))return Object.keys(e).length?Object.entries(e).flatMap(([o,u])=>u===null?[]:s(u,o)):(0,a.ya)(t)?[]:[r];if(!Array.isArray(
e))return Mp((0,a.za)(e),(0,a.za)(t))?[]:[r];if(!Array.isArray(t))return e.length||!(0,a.ya)(t)?[r]:[];let n=e.length>t.length&&(0,a.Rb)(e)?$p(e):e;if(n.length!==t.length)return[r];let l=n.flatMap((o,u)=>s(
o,u));return l.length?!i(r)&&xp(n,t,(o,u)=>!s(o,0,u).length)?[]:n.every(a.Kb)?l:[r]:[]}var $p=e=>[...new Map(e.map(t=>[(0,a.za)(t),t])).values()];function xp(e,t,r){let i=new Set(t.keys());return e.toSorted(
(s,n)=>Number((0,a.Rb)(n))-Number((0,a.Rb)(s))).every(s=>{for(let n of i)if(r(s,t[n]))return i.delete(n);return!1})}function Mp(e,t){if(e===t||/^(false|0)?$/.test(e)&&/^(false|0)?$/.test(t))return!0;if(!/^\s*[[{]/.
test(e))return!1;try{return(0,a.za)(JSON.parse(e))===(0,a.za)(JSON.parse(t))}catch{return!1}}var _a=(e,t)=>r=>{if(!e.forces(t.type,r))return!1;let[i,s]=[t.before,t.after].map(l=>(0,a.wa)((0,a.ua)(l,r)).
map(a.za)),n=String(i?.toSorted());return String(i)!==n||String(i)!==String(s)&&String(s?.toSorted())===n},Ea=e=>Array.from({length:e},(t,r)=>r),Op=(e,t,r)=>e.toSpliced(t,1).toSpliced(r,0,e[t]),Sp=(e,t,r)=>e.
with(r,e[t]).with(t,e[r]);function Ap(e,t,r,i){let s=e.map(Ea),n=r(s),l=new Set([JSON.stringify(s)]),o=d=>{let p=JSON.stringify(d);if(!n||l.has(p)||l.size>i)return;l.add(p);let h=r(d);h<n&&([s,n]=[d,h])},
u=[...[...(0,a.w)(e.keys(),d=>e[d]).values()].filter(d=>d.length>1),...e.map((d,p)=>[p])],f=(d,p,h)=>d.map((m,v)=>p.includes(v)?h(m):m);for(let d of t)for(let p of u.filter(([h=0])=>e[h]===d.length))o(
f(s,p,()=>d));let c=d=>{let p=e[d[0]??0]??0;for(let h=0;h<p&&n&&l.size<=i;h++){let m=s;for(let v of[Op,Sp])for(let g=h+1;g<p;g++)o(f(m,d,y=>v(y,g,h)))}};for(let d=Number.POSITIVE_INFINITY;n<d;)d=n,u.forEach(
c);for(let[d,p]of s.entries()){if(p.every((m,v)=>m===v))continue;let h=s.with(d,Ea(p.length));r(h)<=n&&(s=h)}return s}function jp(e,t){let{name:r,value:i,entrance:s,module:n,file:l}=t;if(!Array.isArray(
i)||i.length<2||n.isDownloaded||t.kind==="lookup"||n!==e.tree.root&&(e.root.find(n)?.length!==1||e.otherRoots(n).length))return;if(!("block"in s))return $i(e,r,i,l.path,s);let o=$a(e,s.block.labels[0]??
""),u=o?.expr&&Ca(o.expr,t.path);return o&&u&&$i(e,r,i,o.path,u)}function $i(e,t,r,i,s){let n=e.tree.read(i)?.text??"",l=S(s),o=l.kind==="tuple"&&l.items.length===r.length?Tp(n,l):void 0;return o&&{name:t,
values:r,path:i,text:n,entries:o}}function Ca(e,[t,...r]){if(t===void 0)return e;let i=S(e),s=i.kind==="tuple"?i.items[Number(t)]:i.kind==="object"?i.items.find(({key:n})=>String(T(n))===String(t))?.value:
void 0;return s&&Ca(s,r)}function Tp(e,{start:t,end:r,items:i}){let s=[...i,{start:r-1}].map((l,o)=>({start:i[o-1]?.end??t+1,end:l.start})),n=s.map(l=>e.slice(l.start,l.end));if(n.every(l=>/^[\s,]*$/.
test(l)))return i.map(l=>[l]);if(!n.some(l=>!l.includes(`
`)||l.includes("/*")||/\n\s*,/.test(l)))return i.map((l,o)=>{let u={start:e.indexOf(`
`,s[o].start)+1,end:e.lastIndexOf(`
`,l.start)+1},[,f="",c=""]=/^([ \t]*,)?([^\r\n]*)/.exec(n[o+1]??"")??[],d=l.end+f.length;return[u,l,{start:d,end:d+c.length}]})}function Pa(e,[{path:t,text:r,entries:i},s]){for(let[n,l]of s.entries())
if(l!==n)for(let[o,u]of(i[n]??[]).entries()){let{start:f,end:c}=i[l]?.[o]??u;(f<c||u.start<u.end)&&e.replace(t,u,r.slice(f,c))}}function Ip(e,t){let{matching:r}=e.detection,i=(0,a.ja)(t),s=(0,a.jb)(r,
t),n=i.map(p=>e.plan.configuration.foreignCall(p.module)).find(Boolean)?.module,l=n&&e.scopeOf(n.parent);if(!s||!n||!l)throw new a.f("no order of the list leaves every kept member in place");let o=e.siteOf(
n.path),u=i.flatMap(p=>r.identityOf(p)),f=({expr:p},h)=>(0,a.Sb)(l.evaluate(p),h),c=o.block.attributes.filter(p=>u.some(({news:h})=>f(p,h))),d=u.filter(({sample:p,path:h,targets:m})=>!m&&!(0,a.Fa)(h)&&
r.forces(p.type,h)).find(({news:p})=>!c.some(h=>f(h,p)));if(d)throw new a.f(`no input of ${o.name} lists the planned ${d.path[0]} values`);return c.map(({name:p,expr:h})=>{let{expr:m,file:v,module:g}=$e(
K(o,h)),y=l.caller?void 0:/^var\.(.+)/.exec(A(m)??"")?.[1],b=y?$a(e,y):{path:v.path,expr:m},k=l.evaluate(h),w=y?`var.${y}`:`${o.name}.${p}`,$=b?.expr&&e.isPrivate(g)&&$i(e,w,k,b.path,b.expr);if(!$)throw new a.f(
`the list at ${ce(o.file,h)} is not written out in a way that it can reorder`);return[$,s]})}var Np=120,_p=400,Ep=5e5,Cp=10,za=({origins:e,avoidable:t,altered:r})=>[...e.flatMap(({series:i})=>i?.olds.
flatMap(a.aa)??[]),...t,...r],Pp=(0,a.F)(({tree:e,plan:t})=>new St(e,e.root,Oe(t)));function zp(e,t){let{matching:r,fateOf:i}=e.detection,s=new Set([...t.avoidable,...t.altered]);if((0,a.ja)(t).some(({
olds:v,news:g})=>v.slice(g.length).some(y=>(0,a.aa)(y).some(b=>s.has(b)))))throw new a.f("no order of the list fills the gap that a removed member leaves");let n=v=>kt(e,r.destinationOf(v)??v)!==void 0;
if(![...s].some(n))return Ip(e,t);let l=new Set(za(t)),o=e.plan.slots.filter(v=>v.action==="update"&&i(v)===void 0),u=Wp((0,a.z)([...l,...o]).filter(v=>v.before&&i(v)!=="intended")),f=Lp(e,u),c=v=>f.map(
(g,y)=>[g,v[y]??[]]).filter(([,g])=>g.some((y,b)=>y!==b)),d=v=>{let g=new xe(e.tree);for(let y of v)Pa(g,y);return new Ue(e,g.apply(),{...yt(),held:l})},p=v=>{try{let g=d(c(v));return(0,a.C)(u.map(y=>Kp(
e,g,y)))}catch(g){if(g instanceof a.f)return Number.POSITIVE_INFINITY;throw g}};if(!p([]))throw new ne("the list has its old order already");let h=t.origins.map(v=>Rp(e,v)).filter(a.B),m=c(Ap(f.map(({
values:v})=>v.length),h,p,Math.min(_p,Math.ceil(Ep/e.plan.slots.length))));if(m.length)return Fp(e,d(m),l),m;throw new a.f(f.length?"no order of the list leaves every kept member in place":"the list i\
s not written out in a way that it can reorder")}function Fp(e,t,r){let{matching:i}=e.detection;for(let s of new Set(Array.from(r,n=>n.block))){let n=i.slotsOfBlock(s).filter(({after:o})=>o),l=n.map(o=>t.
spotOf(o));for(let[o,u]of Object.entries(n[0]?.after??{})){if(typeof u!="string"||(0,a.Ga)(n[0]?.type??"",[o],u)!=="zone")continue;let f=p=>String((0,a.z)(p.map(String)).sort()),c=l.map(p=>Be(p,[o])),
d=n.map(p=>Be(kt(e,p),[o]));if((0,a.Rb)(c)&&(0,a.Rb)(d)&&f(c)!==f(d))throw new a.f(`another order would not give ${s} the ${o} that the change asks for`)}}}function Wp(e){let t=Math.ceil(e.length/Np);
return e.filter((r,i)=>i%t===0||e[i-1]?.block!==r.block)}function Lp(e,t){let r=Pp(e),i=(0,a.z)(t.map(({block:n})=>n)).flatMap(n=>{let[l]=r.today.instancesOf(n)??[];return l?r.listsRead(n,be(l.site.block)):
[]}),s=(0,a.z)(i).flatMap(n=>jp(e,n)??[]);return[...new Map(s.map(n=>[`${n.path} ${n.entries[0]?.[0]?.start}`,n])).values()]}function Kp({detection:e},t,r){let i=t.spotOf(r);return i?(0,a.C)(cr(i).map(
({path:s,value:n})=>{let l=n();return l===a.Eb?1:l===null?0:wi(l,(0,a.ua)(r.before,s),s,_a(e.matching,r)).length})):Cp}function Rp({detection:e},{cause:t,series:r,slot:i,path:s}){if(t!=="reordered-lis\
t"||!i||!s)return r&&(0,a.kb)(e.matching,r);let n=(0,a.wa)((0,a.ua)(i.after,s)).map(a.za);return(0,a.wa)((0,a.ua)(i.before,s)).map(l=>{let o=n.indexOf((0,a.za)(l));return n[o]=void 0,o})}function Dp(e,t,r){
let i=u=>!!u.spot&&!!u.expr&&!u.spot.site.module.isDownloaded&&!/^(zone|name)$/.test((0,a.Ga)(u.slot.type,u.path,(0,a.Ha)(u.slot,u.path))),s=[...(0,a.w)(t.filter(i),({expr:u})=>u).values()].map(Bp).filter(
a.B);if(!s.length)return!1;let n=new sr(s[0].doubts[0]?.spot.scope.tree??e.tree),l=new ui(e,n,()=>!1),o=s.filter(u=>{let f=Up(e,l,u);return f&&n.edits.replace(u.site.file.path,f.at,f.text),f});return r.
include(n.finish()),o.length>0}function Bp(e){let[{expr:t,spot:r}]=e;for(let i of _(t).reverse()){let s=H(i),n=_(i).some(o=>an(o,r.site.module)&&!/^(count|each)\./.test(A(o.parent??o)??""));if(!s||n)continue;
let l=e.map(({slot:o,path:u,spot:{scope:f,instance:c}})=>{let d=f.evaluate(s.list,c),p=([,h])=>(0,a.Sb)(f.evaluate(t,c,new Map([[i,h]])),(0,a.ua)(o.before,u));return Array.isArray(d)||(0,a.Kb)(d)?(0,a.Vb)(
d).find(p)?.[0]:void 0});if(l.every(a.B))return{whole:i,...s,site:r.site,doubts:e,wanted:l}}}function Up(e,t,r){let{whole:i,list:s,key:n,site:l,doubts:o,wanted:u}=r,[{spot:f,slot:c,path:d}]=o,p=q(i).some(
z=>/^(count|each)\./.test(z))||new Set(u).size>1?t.keyText(l):void 0,h=typeof u[0]=="string",m=h?void 0:qp(e,r);if(q(s).some(z=>/^(count|each)\./.test(z)))return;let v=!f.scope.caller&&!e.variablesFile;
if(!h&&!m)return v&&typeof T(n)=="number"&&new Set(u).size===1?{at:n,text:String(u[0])}:void 0;let g=(0,a.z)(o.map(z=>z.spot.scope)),y=z=>{let G=m&&z.evaluate(I(z.tree,m).expr);return(z.instances(l)??
[]).flatMap(he=>{let Nt=u[o.findIndex(_t=>_t.spot.instance===he&&_t.spot.scope===z)]??z.evaluate(n,he),nt=G?G[Number(String(Nt))%G.length]:Nt,Je=[...Fa(t,z),...p?[String(he.key)]:[]];return typeof nt==
"string"?[{keys:Je,value:nt}]:[]})},b=g.flatMap(y);if(!b.length||!b.every(({value:z})=>e.plan.secrets.allows(c.block,d,String(z))))return;let k=(0,a.l)(String(b[0]?.value));if(!p&&v)return h?{at:n,text:k}:
m===N(l.file,s)?{at:i,text:k}:{at:n,text:`index(${m}, ${k})`};let w=m?Re(m,b[0]?.value):"key",$=/^(zone|az)$/.test(w)?w:F((0,a.La)(d.slice(-1)).replace(/_(id|arn)s?$/,"")||w),x=se(l),[j]=Array.from((0,a.w)(
g,({calls:z})=>String(z.map(G=>G.name))).values(),z=>t.declare({id:i,site:l,calls:z[0]?.calls??[],names:[x,l.name].map(G=>F(G,p?ye($):$)),what:`${$.replaceAll("_"," ")} of ${p?"each":"the"} ${Zt(l)}`,
hasKey:!!p,rows:z.flatMap(y)})),[W,E]=[j?.text,N(l.file,n)];return h?{at:n,text:p?`lookup(${W}, ${p}, ${E})`:`coalesce(${W}, ${E})`}:{at:n,text:`try(index(${m}, ${p?`${W}[${p}]`:W}), ${E})`}}var Fa=(e,{
caller:t})=>t?[...Fa(e,t.scope),...e.keyText(t.site)?[String(t.instance.key)]:[]]:[];function qp(e,{list:t,site:r,doubts:i}){let{links:s}=e.detection.matching,n=Ke(r.module).flatMap(({attribute:l})=>q(
l.expr));return[N(r.file,t),...tr(e.tree,K(r,t)),...(0,a.z)(n.filter(l=>/^(var|local)\./.test(l)))].find(l=>{let{expr:o}=I(e.tree,l);return(0,a.z)(i.map(({spot:u})=>u.scope)).every(u=>{let[f,c]=[u.evaluate(
t),u.evaluate(o)];if(!Array.isArray(f)||!Array.isArray(c)||f.length!==c.length)return!1;let d=(p,h)=>{let m=f[h],v=(0,a.Kb)(m)?m.id:m,g=typeof v=="string"?s.ownerOf(v):void 0;return typeof p!="string"||
s.ownerOf(p)||p.includes("(new ")?!1:g?[g.key,...(0,a.Ca)(g.before)].includes(p):p===v||String(v).includes("(new ")};return(0,a.A)(c)&&c.every(d)})})}function Vp(e,t,{moved:r,held:i},s){let n=new Set(
Array.from(t.kept,l=>r.get(l)??l));return(i.size?[]:e.plan.slots.filter(l=>l.after&&!n.has(l))).flatMap(l=>{let[o,u]=[kt(e,l),t.spotOf(l)];return o?u?cr(u).flatMap(f=>{let c=f.value(),d=Be(o,f.path),p=`\
the ${(0,a.La)(f.path)} of the new ${l.address}`;return c===a.Eb&&(0,a.Rb)(d)?[{reason:`it cannot work out ${p}`,isCertain:!1}]:typeof c!="string"||typeof d!="string"||c===d?[]:pr(d)||pr(c)||s(l,c)?[]:
[{reason:`${p} would not be what the change asks for`,isCertain:!0}]}):[{reason:`it would not create ${l.address}`,isCertain:!0}]:[]})}function Gp(e,t){let r=xi(t),i=Array.from(xi(e)).flatMap(([o,u])=>{
let f=r.get(o)??Number.NaN;return Number.isNaN(u)||u===f||!u&&!r.has(o)?[]:Number.isNaN(f)?[{reason:`it cannot tell how many of ${o} there would be`,isCertain:!1}]:[{reason:`it would declare ${f} of ${o}\
, where the change asks for ${u}`,isCertain:!0}]}),s=[...e.module.sites.values()].flatMap(({name:o,block:u})=>{let[f,c]=u.type==="output"?[e,t].map(d=>Hp(Jp(d,o))):[];return!f||f===c?[]:c?[{reason:`${o}\
 would be ${c}, and no longer ${f}`,isCertain:!0}]:[{reason:`it cannot tell whether ${o} would still work`,isCertain:!1}]}),n=Mi(e),l=[...Mi(t)].filter(o=>!n.has(o)).map(o=>({reason:`Terraform would s\
top at ${o}`,isCertain:!0}));return[...i,...s,...l]}function xi(e,t="",r=new Map){for(let i of e.module.sites.values()){if(B(i))for(let n of e.called(i)?.values()??[])xi(n,(0,a.T)(t,i.name),r);if(i.block.
type!=="resource")continue;let s=(0,a.T)(t,i.block.labels[0]??"");r.set(s,(r.get(s)??0)+(e.instances(i)?.length??Number.NaN))}return r}function Mi(e,t=new Set){for(let r of e.module.sites.values()){if(B(
r))for(let s of e.called(r)?.values()??[])Mi(s,t);let i=r.block.blocks.flatMap(s=>s.type==="lifecycle"?s.blocks:[s]).filter(({type:s})=>s==="precondition"||s==="validation");for(let s of i){let n=O(s,
"condition");n&&e.instances(r)?.some(l=>e.evaluate(n.expr,l)===!1)&&t.add(`a ${s.type} of ${[...e.calls,r].map(({name:l})=>l).join(".")}`)}}return t}function Jp(e,t){let r=e.module.sites.get(t),i=r&&O(
r.block,"value");return i?e.evaluate(i.expr):a.Eb}function Hp(e){return Array.isArray(e)?`a list of ${e.length}`:e===a.Eb?void 0:(0,a.Kb)(e)?"a map":"a single value"}var Yp=8,Wa=(e,t)=>[...t].filter(r=>Zp(
r).some(i=>i!==e&&e.includes(i))),Zp=({before:e})=>[e?.id,e?.arn].flatMap(t=>(0,a.va)(t)??[]).filter(({length:t})=>t>=Yp);function Xp(e){try{return typeof JSON.parse(e)=="object"}catch{return!1}}function Qp({
slot:e,path:t,isCertain:r}){let i=t.length?`the ${(0,a.La)(t)} of ${e.address}`:e.address;return r?{reason:t.length?`${i} would still change`:`it would not keep ${i}`,isCertain:r}:{reason:`it cannot t\
ell whether ${i} would stay`,isCertain:r}}var eh=class{constructor(e,t,r,i){this.context=e,this.placement=r,this.matching=e.detection.matching,this.stage=new Ue(e,t,r),this.victims=new Set(i),this.isMoveAlone=
!t.edited.size&&i.some(({module:s})=>e.plan.configuration.foreignCall(s)),this.disturbed=new Set([...i,...r.moved.keys(),...r.moved.values()])}context;placement;matching;stage;victims;disturbed;isMoveAlone;holders=new Map;doubts(){
let{kept:e}=this.stage,t=r=>!this.victims.has(r)&&this.context.detection.fateOf(r)!==void 0;return[...[...this.victims].filter(r=>!e.has(r)).map(r=>({slot:r,path:[],isCertain:!0})),...[...e].filter(r=>!t(
r)||!(0,a.Sa)(r)).flatMap(r=>this.doubtsAbout(r))]}objections(e){let{context:t,stage:r,placement:i,disturbed:s}=this,n=new Set([...s].flatMap(({before:u})=>(0,a.Ca)(u))),l=(u,f)=>n.has(f)&&!this.holds(
u.block,f),o=(u,f)=>e||l(u,f);return[...Gp(t.root,r.root),...Vp(t,r,i,o)]}doubtsAbout(e){let{moved:t,held:r,newKeys:i}=this.placement,s=(r.has(e)?this.matching.destinationOf(e):t.get(e))??e,[n,l]=[this.
stage.spotOfObject(e),kt(this.context,s)];if(l&&!n)return[{slot:e,path:[],isCertain:!0}];let o=[],u=n?$r(fe(n.site)):[],f=d=>u.some(p=>(0,a.Ka)(p,d));for(let d of n?cr(n):[]){let{path:p,expr:h}=d;if((0,a.Fa)(
p))continue;let m=d.value();m===a.Eb&&(0,a.Rb)(Be(l,p))&&o.push({slot:e,path:p,isCertain:!1});let v=wi(m,(0,a.ua)(e.before,p),p,_a(this.matching,e)).filter(g=>!f(g)).map(g=>this.judge(e,s,g,Aa(m,p,g),
Be(l,g)));n&&v.includes("wrong")?o.push({slot:e,path:p,isCertain:!0,spot:n,expr:h}):v.includes("unclear")&&o.push({slot:e,path:p,isCertain:!1}),(0,a.Rb)(m)&&u.push(p)}let c=((this.disturbed.has(e)||i.
has(e)||this.matching.links.from(e).some(({target:d})=>this.disturbed.has(d)))&&s.after?(0,a.Ja)(e,s).filter(({path:d})=>!f(d)):[]).filter(d=>!this.isSafeUnseen(e,s,d));return[...o,...c.map(({path:d})=>({
slot:e,path:d,isCertain:!1}))]}judge(e,t,r,i,s){let n=(0,a.ua)(e.before,r),l=typeof n=="string"&&typeof i=="string"&&i!==s,o=l&&!this.forces(e,r)?Wa(n,[...this.disturbed,...this.placement.dropped]):[];
if(!l||!o.length)return this.isHarmless(e,t,r,i,s)?"harmless":"wrong";let u=o.filter(f=>this.stage.kept.has(f));return Wa(i,u).length<u.length?"wrong":Xp(n)||this.isMoveAlone?"harmless":"unclear"}isHarmless(e,t,r,i,s){
let n=(0,a.ua)(e.before,r),l=this.forces(e,r),o=(0,a.Rb)(s)&&(0,a.Sb)(i,s);if(o&&!this.disturbed.has(e)&&!(0,a.Sa)(e))return!0;if(this.context.detection.pinsOf(e).some(p=>(0,a.Da)(p.path)===(0,a.Da)(r)))
return!1;if(i===null)return s===null;let u=this.matching.links.from(e).filter(p=>(0,a.Ka)(p.path,r)).map(({target:p})=>p);if(u.some(p=>!this.stage.kept.has(p)))return!0;if(u.some(p=>this.disturbed.has(
p)))return Array.isArray(i)&&!l;let f=typeof i=="string"?Ud(i):void 0;if(f)return!this.holds(f,(0,a.za)(n));let c=(0,a.za)(n)===(0,a.za)((0,a.ua)(t.after,r));if(!o){let p=!c&&(0,a.ya)(n)&&(!(0,a.Rb)(s)||
pr((0,a.za)(s)));return!l&&(typeof i=="object"||p)}let d=this.victims.has(e)&&!this.placement.moved.has(e)&&this.holds(e.block,(0,a.za)(s));return c||!l&&!d}forces({type:e,block:t},r){return this.matching.
forces(e,r)&&!this.matching.ignores(t,r)}holds(e,t){let r=()=>this.matching.slotsOfBlock(e).filter(i=>this.stage.kept.has(i));return!!t&&(0,a.y)(this.holders,e,()=>new Set(r().flatMap(({before:i})=>(0,a.Ca)(
i)))).has(t)}isSafeUnseen(e,t,{path:r,to:i}){let{matching:s}=this,n=this.forces(e,r),l=s.links.from(e).find(f=>(0,a.Da)(f.path)===(0,a.Da)(r))?.target;if(!l)return i===void 0||!n||this.context.detection.
pinsOf(e).some(f=>(0,a.Ka)(f.path,r));if(!this.stage.kept.has(l)||typeof r.at(-1)=="number"&&!n||this.placement.held.has(l)&&!this.placement.moved.has(e))return!0;let o=this.placement.moved.get(l)??l;
if(i!==void 0)return o===s.links.ownerOf(i);if(o===l)return t===e&&l.action==="replace";let u=({key:f,module:c})=>f??c.key;return!s.originAround(l)||u(e)===u(l)&&u(t)===u(o)}};function th(e,t,r,i,{willVerify:s,
hasPins:n}){let l=g=>{for(let[y,{text:b}]of g.edited)if(!y.endsWith(".json")&&"errorAt"in g.parser.parse(b,y))throw new a.f(`its rewrite of ${g.workTree.nameOf(y)} would not parse`);return new eh(e,g,
r,i)},o=l(t),u=o.doubts(),f=new xe(t),c=Dp(e,u,f),d=c?f.apply():t,p=c?l(d):o,h=[...(c?p.doubts():u).map(Qp),...p.objections(n||c)],[m,v]=[h.find(({isCertain:g})=>g),h[0]];if(m)throw new a.f(m.reason);
if(v&&!s)throw new a.f(`${v.reason}. With --verify, Terraform decides`);return{tree:d,doubt:v?.reason}}var Ae=e=>e.map(({name:t,key:r})=>t+(0,a.V)(r)).join(".");function rh(e,t,r){let i=new Set(e.flatMap(
({to:l})=>l?Ae(l):[])),s=(l,o,u)=>{let f=m=>Ae(m.slice(0,o).map((v,g)=>u||g<o-1?v:{...v,key:void 0})),c=l.find(({to:m})=>m);if(!c?.to||c.to.length!==c.from.length)return;let d={from:f(c.from),to:f(c.to)},
p=({from:m})=>d.to+Ae(m).slice(d.from.length),h=m=>m.to?Ae(m.to)===p(m):!i.has(p(m));return l.every(h)&&!r(d.to)?d:void 0},n=(l,o)=>[...(0,a.w)(l,({from:u})=>u[o]?.name).values()].flatMap(u=>{let f=s(
u,o+1,!1);return f?[f]:[...(0,a.w)(u,({from:c})=>c[o]?.key).values()].flatMap(c=>{let[{from:d,to:p}]=c;return d.length===o+1?p?[{from:Ae(d),to:Ae(p)}]:[]:s(c,o+1,!0)??n(c,o+1)})});return[...(0,a.w)(e,
({from:l})=>Ae(l.slice(0,t))).values()].flatMap(l=>n(l,t))}function Oi(e,t){let r=[],i=e.root;for(let s of t.match(/module\.[^.]+/g)??[]){let n=i?.sites.get(s);n&&r.push(n),i=n&&e.moduleOf(r)}return i}
var La=(e,t)=>e?.files.flatMap(({blocks:r})=>r).filter(r=>r.type===t)??[];function ih(e,t,r,i){let{plan:s,tree:n}=e,{from:l,site:o}=t;if(s.leftOut||r.some(({isUnplanned:p})=>p))throw new a.f(`the plan\
 leaves objects out, and a new name for ${l} needs a move for every one`);if(r.some(({module:p})=>s.configuration.foreignCall(p))&&/^1\.[0-2]\./.test(s.terraformVersion??""))throw new a.f("moved block\
s reach into a downloaded module only from Terraform 1.3 on");let u=Te(n,n.rootDir);if(u.length>1)throw new a.f(`moves to a new name would fit only one of this root's variable files (${u.join(", ")})`);
let f=new Map(r.flatMap(({module:p})=>(0,a.X)(p)).filter(({path:p})=>B(o)&&p.length>=l.length).map(({path:p})=>[p,Oi(n,p)]));for(let[p,h]of f){if(La(h,"provider").some(({attributes:v})=>v.some(({name:g})=>g!==
"alias")))throw new a.f(`${p} configures a provider, which Terraform would miss under the old name`);let m=r.find(({justMoved:v,block:g})=>v&&g.startsWith(`${p}.`));if(m&&(!h||La(h,"moved").length))throw new a.f(
`a moved block for ${m.address} has not been applied yet, and may not follow a new name`)}for(let p of i){let h=Oi(n,p.module.path)?.sites.get(`${p.type}.${p.name}`),m=h&&sh(h);if(m)throw new a.f(`${p.
address} is meant to go, and under a new name its ${m} would be passed over`)}let c=`.terraform/modules/${l.replaceAll("module.","")}`,d=r.find(({before:p})=>(0,a.Ca)(p).some(h=>h.includes(`${c}/`)||h.
includes(`${c}.`)||h.endsWith(c)));if(d)throw new a.f(`${d.address} holds the path of its module's download, which follows the name`)}function sh({block:e,file:t}){for(let r of e.blocks){let[i,s]=[O(r,
"prevent_destroy"),O(r,"when")];if(r.type==="lifecycle"&&i&&T(i.expr)!==!1)return"prevent_destroy";if(r.type==="provisioner"&&s&&N(t,s.expr).includes("destroy"))return"destroy-time provisioner"}}function nh(e,t){
let r=new Map;for(let s of t){let{sites:n}=e.tree.route(s),l=n.findIndex(d=>!B(d)||!ah(e,e.tree.calledBy(d))),o=l<0?n:n.slice(0,l+1),u=o.map(({name:d})=>d).join("."),f=l<0?e.siteOf(s):o.at(-1);if(r.has(
u))continue;let c=lh(e,f,[...r.values()]);r.set(u,{site:f,calls:o.slice(0,-1),from:u,to:u.replace(/[^.]+$/,c),label:c})}let i=[...r.values()];if(e.otherRoots(e.tree.root).length)throw new a.f("other r\
oots call this one as a module, and a new name would need moves in each of them");return i.filter(s=>!i.some(n=>n!==s&&(0,a.U)(s.from,n.from)))}var ah=(e,t)=>t!==void 0&&(0,Y.d)(e.tree.rootDir,t.dir)&&
e.root.find(t)?.length===1&&!e.otherRoots(t).length;function lh({tree:e},t,r){let i=t.block.labels.at(-1)??"",s=t.name.slice(0,-i.length-1),n=[t.module,e.root].flatMap(({files:c,opaque:d})=>[...c,...d]).
map(({text:c})=>c),l=c=>n.some(d=>Si((0,a.T)(s,c)).test(d)),[,o=i,u]=/^(.+)_(\d+)$/.exec(i)??[],f=u!==void 0&&l(o)&&!t.module.sites.has((0,a.T)(s,o));for(let c=f?Number(u)+1:2;;c++){let d=`${f?o:i}_${c}`;
if(!(t.module.sites.has((0,a.T)(s,d))||r.some(p=>p.label===d&&p.site.name.startsWith(`${s}.`)))&&!l(d))return d}}var Si=(e,t="")=>new RegExp(`(?<![\\w-]|data\\.)${e.replaceAll(".","\\.")}(?![\\w-])`,t),
oh=/^(moved|removed)$/;function uh(e,t,r,i){let s=e.moduleAt(t.site.module.dir),{name:n}=t.site,{file:l,block:o}=s.sites.get(n),u=n.replace(/[^.]+$/,t.label),f=s.opaque.find(({text:h})=>o.labels.every(
m=>h.includes(m)));if(f)throw new a.f(`${f.name} ${f.why}, and may refer to ${n}`);let c=l.text.slice(o.start,l.text.indexOf("{",o.start)),d=o.labels.at(-1)??"",p=o.start+c.lastIndexOf(d);i.replace(l.
path,{start:p,end:p+d.length},t.label);for(let{path:h,blocks:m}of s.files){let v=m.flatMap(g=>oh.test(g.type)?[]:Q(g).filter(({name:y})=>g.type!=="import"||y!=="to"));for(let g of v.flatMap(({expr:y})=>_(
y)))A(g)===n&&i.replace(h,g,u)}fh(e.root,t,r,i);for(let h of ch(e,s))for(let{index:m}of e.read(h)?.text.matchAll(Si(n,"g"))??[])i.replace(h,{start:m,end:m+n.length},u)}function fh(e,{from:t,label:r},i,s){
let n=t.match(/[^.]+\.[^.]+/g)??[],l=new RegExp(`^${n.map(o=>o.replace(".","\\.")).join("(?:\\[[^\\]]*\\])?\\.")}(?![\\w-])`);for(let o of e.files)for(let u of o.blocks.filter(({type:f})=>f==="import")){
let f=O(u,"to")?.expr,[c]=(f&&l.exec(N(o,f)))??[];if(!f||!c)continue;let d=N(o,f).replace(/\[.*?\]+/g,"");if(i.includes(d))throw new a.f(`the import block at ${ce(o,u)} names an instance of ${d} by it\
s position`);s.replace(o.path,{start:f.start,end:f.start+c.length},c.replace(/[^.]+$/,r))}}var ch=({workTree:e},{dir:t})=>[t,(0,Gi.join)(t,"tests")].flatMap(r=>e.list(r).filter(i=>/\.(tf|tofu)test\.(hcl|json)$/.
test(i)).map(i=>(0,Gi.join)(r,i)));function dh(e,t,r,i){let s=nh(e,r),n=(0,a.z)(Array.from(i.moved).flatMap(([u,f])=>u===f?[]:u.block)),l=new xe(t),o=s.flatMap(u=>{let f=ph(e,u,s,i);return uh(t,u,n,l),
f});return{tree:l.apply(),targets:s,moves:o}}var Ka=(e,t=new Map)=>[...(0,a.X)(e.module).map(r=>({name:`module.${r.name}`,key:t.get(r)??r.key})),{name:`${e.type}.${e.name}`,key:t.get(e)??e.key}];function ph(e,t,r,{
moved:i,newKeys:s,newNames:n,held:l}){let{matching:o}=e.detection,u=e.plan.slots.filter(({before:g,block:y})=>g&&(0,a.U)(y,t.from)),f=g=>s.has(g)||n.has(g)||(0,a.X)(g.module).some(y=>s.has(y));if(u.some(
f))throw new a.f(`${t.from} cannot get new keys and a new name at once`);let c=new Set(i.values()),d=g=>{if(i.has(g))return i.get(g);if(!c.has(g))return l.has(g)||!(0,a.Sa)(g)||g.after&&o.destinationOf(
g)?g:void 0};ih(e,t,u,u.filter(g=>!d(g)));let p=g=>{let y=r.find(({from:b})=>(0,a.U)(g.block,b));return Ka(g,s).map((b,k)=>k===y?.calls.length?{...b,name:b.name.replace(/[^.]+$/,y.label)}:b)},h=u.map(
g=>{let y=d(g);return{from:Ka(g),to:y&&p(y)}}),m=hh(e,t,u,p),v=(g,y=0)=>m.has(g)&&y<m.size?v(m.get(g),y+1):g;return rh(h,t.calls.length,g=>m.has(g)).map(({from:g,to:y})=>({from:g,to:v(y)}))}function hh(e,t,r,i){
let s=new Map,n=new Map;for(let l of r){let o=e.detection.matching.destinationOf(l)??l;for(let[u,f]of(0,a.X)(o.module).entries())u<t.calls.length||(0,a.y)(n,(0,a.W)(f),()=>{let c=Ae(i(o).slice(0,u+1));
for(let d of Oi(e.tree,f.path)?.files??[])for(let p of d.blocks.filter(({type:h})=>h==="moved")){let[h,m]=["from","to"].map(v=>O(p,v)?.expr);h&&m&&s.set((0,a.T)(c,N(d,m)),(0,a.T)(c,N(d,h)))}})}return s}
var bt=({way:e})=>e==="order"||e==="fixed-lookup",Ai=class extends a.f{};function mh(e,t,r,{willVerify:i,allowsScript:s}){let{plan:n,detection:l}=e,{matching:o}=l,u=M=>r.filter(J=>J.way===M),f=M=>u(M).
flatMap(({series:J})=>J),c=M=>M.flatMap(({olds:J})=>J.flatMap(a.aa)),d=r.filter(M=>!bt(M)),p=(0,a.z)(d.flatMap(({incident:M})=>(0,a.ga)(o,M))),h=u("keys").length>0||p.length>0;if(!s&&h&&!(0,a.Ua)(n))throw new Ai(
"moved blocks need Terraform 1.1");let m=new xe(e.tree),v=new Map(u("order").map(({incident:M})=>[M,t.order(M)])),g=new Map(u("fixed-lookup").map(({incident:M})=>[M,t.lookup(M)])),y=new Map(u("key-swi\
tch").map(M=>[M.incident,t.keySwitch(M)]));for(let M of[...v.values()].flat())Pa(m,M);for(let M of g.values())M.write(m);for(let M of y.values())Na(m,M);let b=M=>{let{incident:J,isExact:_r}=M;return _r?
{...M,incident:{...J,pins:[...J.pins,...ki(e,J)]}}:M},k=Pd(e,d.map(b),m);ap(e,k.foreign,m);let w=(0,a.z)([...k.pinnedBlocks,...k.foreign.map(({slot:M})=>M.block)]),$=c((0,a.z)([...y.values()].flatMap(
({series:M})=>M))),x=c(f("state-moves")),j=[...p,...$,...x,...c([...f("rename"),...k.keyedSeries])],W=new Map([...j.map(M=>[M,o.destinationOf(M)]),...k.followers]),E={newKeys:new Map([...k.newKeys,...[
...y.values()].flatMap(({newKeys:M})=>[...M])]),newNames:new Map([...y.values()].flatMap(({newNames:M})=>[...M])),moved:new Map(Array.from(W).filter(M=>M[1]!==void 0)),dropped:new Set([...W.keys()].filter(
M=>!W.get(M))),held:new Set(r.filter(bt).flatMap(({incident:M})=>za(M)))},z=r.flatMap(({incident:M})=>[...M.avoidable,...M.altered]),G={willVerify:i,hasPins:w.length>0},{tree:he,doubt:Nt}=th(e,m.apply(),
E,z,G),nt=p.filter(M=>M.after&&!E.newKeys.has(M)),Je=u("rename").length?(0,a.z)([...f("rename"),...nt].map(({block:M})=>M)):[],_t=xa(e,he),es={tasks:r,variables:_t,drift:hp(e,r,he,E),placement:E,pinnedBlocks:w,
switches:y,lookups:g,orders:v,doubt:Nt,otherRoots:k.otherRoots},ts=(0,a.z)(k.keyedSeries.map(({block:M})=>M));if(!(0,a.Ua)(n)||x.length>0||nt.length>0&&!Je.length){let M=new Map(Array.from(E.moved,([_r,
gl])=>[_r,dr(E,gl)])),J=(0,a.ib)(n,M);if(J.length&&!s)throw new Ai("a moved block cannot start from an address that is still declared");return{...es,tree:he,keyedBlocks:ts,moves:[],stateMoves:J,renamed:[]}}
let Et=Je.length?dh(e,he,Je,E):{tree:he,targets:[],moves:[]},rs=({block:M})=>Et.targets.some(({from:J})=>(0,a.U)(M,J)),Nr=[...k.moves,...[...p,...$].flatMap(M=>{let J=E.moved.get(M);if(!J||rs(M))return[];
if(rs(J))throw new a.f(`${M.address} is on its way into a block that needs a new name`);return{from:(0,a.ea)(new Map,M),to:dr(E,J)}}),...Et.moves];return vh(e,Nr),{...es,tree:ad(Et.tree,Nr,Je.length?gh:
void 0),keyedBlocks:ts,moves:Nr,stateMoves:[],renamed:Et.targets}}var gh="A moved block cannot go from one index to another while both are declared, hence the new name.";function vh({tree:e},t){let r=new Set(
e.root.files.flatMap(({text:s})=>Array.from(s.matchAll(/\bfrom = (.*?)\r?$/gm),([,n])=>n))),i=t.find(({from:s})=>r.has(s));if(i)throw new ne(`there is a moved block for ${i.from} already`)}function Ji(e){
let t=e.series.filter(s=>(0,a.ba)(s)),r=new a.E,i=new Map;for(let s of t){for(let u of e.columns(s)){let f=u.targets&&(0,a.wc)(e,s,u);f&&r.join(f,s)}let n=e.repetitionSources(s).filter(({value:u})=>typeof u!=
"boolean"),l=e.columns(s).find(({role:u,olds:f})=>u==="zone"&&new Set(f).size>1),o=[...n.map(u=>(0,a.Ra)(u)?(0,a.Pa)(u):`${s.module.address} ${(0,a.Qa)(u)}`),`${s.module.address} ${s.block}`,...l&&!n.
some(({kind:u})=>u!=="local")?[`${s.module.address} ${l.olds}`]:[]];for(let u of o)(0,a.x)(i,`${u} ${s.olds.length} ${s.news.length}`,s)}for(let[s,...n]of i.values())for(let l of n)r.join(s,l);return r.
split(t)}function yh(e,t){let{plan:r,detection:i}=e,s=(g,y=[])=>({incident:t,way:g,series:y}),n=g=>!r.configuration.foreignCall(g.module),l=t.origins.some(({series:g})=>g&&!n(g)),o=!t.avoidable.length&&
!t.altered.length;if(t.cause==="unknown-value")throw new a.f("a value that is unknown at plan time has to be mended by hand");if(t.cause==="reordered-list")return[[s("order")]];if(o&&t.cause==="positi\
onal-pick")throw new a.f("a pick that nothing disturbs yet is left for you to name");if(o&&l)throw new a.f("it is in a module that is not yours to edit, and nothing has to move yet");let u=(0,a.ja)(t),
[f,c]=[u.filter(n),u.filter(g=>!n(g))],d=g=>[...f.length?[s("keys",f)]:[],s(g,c)],p=o?[]:[[s("fixed-lookup")],[s("order")]],h=(0,a.Ua)(r)&&!o;if(u.length){let g=[...c.length&&(0,a.Ua)(r)?[d("key-switc\
h")]:[],...p,...h&&f.length&&c.length?[d("rename")]:[],...h?[[s("rename",u)]]:[]],y=b=>b.map(k=>({...k,isExact:k.way!=="keys"}));return[...!o&&bh(e,t,f)?[[s("fixed-lookup")]]:[],...c.length?[]:[[s("ke\
ys",f)]],...ki(e,t).length?g.map(y):[],...g,...o?[]:[[s("state-moves",u)]]]}let m=(0,a.ga)(i.matching,t);if(m.length)return[[s("pins")],...h&&m.some(({after:g})=>g)?[[s("rename")]]:[]];if(l)return[...p,
[s("pins")]];let v=wh(e,t);return[...v.length&&v.every(n)?[[s("keys",v)]]:[],[s("pins")],...p]}function kh({plan:e,detection:t},r,i){return(0,a.ja)(r).some(({module:s})=>e.configuration.foreignCall(s))?
!(i?.every(([{path:s,entries:n}])=>!s.endsWith(".tfvars")&&n[0]?.length===1)&&r.pins.length&&(0,a.jb)(t.matching,r)):!1}function bh(e,{origins:[{list:t}]},r){let i=({block:s})=>{let n=e.experiments.driversOf(
e.siteOf(s));return n.length>0&&n.every(({kind:l,value:o})=>l!=="lookup"&&typeof o!="number")};return t?.kind==="lookup"&&r.length>0&&r.every(i)}function wh({detection:{matching:e}},{origins:t}){let r=t.
flatMap(({series:s})=>s&&(0,a.ba)(s)?[s]:[]);if(!r.length)return[];let i=Ji(e).filter(s=>s.some(n=>r.includes(n)));return(0,a.z)([...r,...i.flat()])}function $h(e,t){let{matching:r}=e.detection,{secrets:i,
configuration:s}=e.plan;for(let l of t.origins.flatMap(o=>o.series??[])){if(!s.foreignCall(l.module))continue;let{site:o,scope:u}=mi(e,l.newModule);for(let{expr:f}of o.block.attributes){let c=u.evaluate(
f);if(!Array.isArray(c))continue;let d=r.columns(l).find(({news:x})=>(0,a.Sb)(c,x)),p=$e(K(o,f,u.calls)),h=V(p).find(x=>x.module===p.module&&ue(x)?.block.type==="data");if(!d||!h||!(0,a.A)(d.olds)||!xh(
p))continue;let{olds:m,news:v,sample:g,path:y}=d,b=u.evaluate(h.expr),k=new Set((0,a.Rb)(b)?(0,a.Ca)(b):[]),w=v.filter(x=>!m.includes(x)),$=[...m,...w].slice(0,v.length);if(v.length>=m.length&&m.every(
x=>k.has(x))&&!(0,a.Sb)(c,$)&&$.every(x=>i.allows(g.block,y,x)))return{lookup:ue(h)?.name??"",members:$,write:x=>x.replace(p.file.path,p.expr,te($))}}}let n=ga(e,t);if(n)return n;throw new a.f("no loo\
kup lies behind the list")}var xh=e=>V(e).every(({expr:t})=>t.kind!=="call"?!["tuple","conditional","for"].includes(t.kind):t.name==="slice"?T(t.args[1])===0:/^(sort|tolist|min|length)$/.test(t.name)),
Mh=class{constructor(e){this.context=e}context;order=ji(e=>zp(this.context,e));lookup=ji(e=>$h(this.context,e));keySwitch=ji(({series:e})=>mp(this.context,e))};function ji(e){let t=new Map;return r=>{
let i=(0,a.y)(t,r,()=>Ti(()=>e(r)));if(i instanceof a.f)throw i;return i}}function Ti(e){try{return e()}catch(t){if(t instanceof a.f)return t;throw t}}var Oh=/^\s*(resource|module|output|locals|moved|import)\b/m;
function Sh(e,t){let{workTree:r}=e,i=new Set(Array.from(t,d=>(0,Ar.dirname)(d))),s=i.size?(0,a.oc)(r.top).map(d=>({dir:d,source:Ds(r,d)})):[],n=s.flatMap(({dir:d,source:p})=>{let h=typeof p=="object"?
[...e.reachedFrom(e.moduleAt(p.dir))]:[],m=h.find(v=>i.has(v.dir));return m?[{dir:d,module:r.nameOf(m.dir)||".",isOurs:h[0]===e.root}]:[]}),[l,o]=n;if(!l)return;let u=r.nameOf(l.dir)||".";if(o)return`\
the Terragrunt units ${u} and ${r.nameOf(o.dir)} both use ${l.module}, and a change that fits one state would not fit the other`;if(!l.isOurs)return`the Terragrunt unit ${u} uses ${l.module} too, and \
its inputs cannot be told without its own plan`;let f=s.find(({source:d})=>d==="unknown");if(f)return`the source of the Terragrunt unit ${r.nameOf(f.dir)} cannot be worked out, and may be ${l.module} \
too`;let c=(l.dir===e.rootDir?[]:r.list(l.dir)).find(d=>/\.(tf|tofu)$/.test(d)&&Oh.test(r.read((0,Ar.join)(l.dir,d))?.text??""));return c&&`Terragrunt adds ${u}/${c} to ${l.module}, and the fix cannot\
 follow that file`}var Ra=class{diff(e,t,r={}){let i;typeof r=="function"?(i=r,r={}):"callback"in r&&(i=r.callback);let s=this.castInput(e,r),n=this.castInput(t,r),l=this.removeEmpty(this.tokenize(s,r)),
o=this.removeEmpty(this.tokenize(n,r));return this.diffWithOptionsObj(l,o,r,i)}diffWithOptionsObj(e,t,r,i){var s;let n=y=>{if(y=this.postProcess(y,r),i){setTimeout(function(){i(y)},0);return}else return y},
l=t.length,o=e.length,u=1,f=l+o;r.maxEditLength!=null&&(f=Math.min(f,r.maxEditLength));let c=(s=r.timeout)!==null&&s!==void 0?s:1/0,d=Date.now()+c,p=[{oldPos:-1,lastComponent:void 0}],h=this.extractCommon(
p[0],t,e,0,r);if(p[0].oldPos+1>=o&&h+1>=l)return n(this.buildValues(p[0].lastComponent,t,e));let m=-1/0,v=1/0,g=()=>{for(let y=Math.max(m,-u);y<=Math.min(v,u);y+=2){let b,k=p[y-1],w=p[y+1];k&&(p[y-1]=
void 0);let $=!1;if(w){let j=w.oldPos-y;$=w&&0<=j&&j<l}let x=k&&k.oldPos+1<o;if(!$&&!x){p[y]=void 0;continue}if(!x||$&&k.oldPos<w.oldPos?b=this.addToPath(w,!0,!1,0,r):b=this.addToPath(k,!1,!0,1,r),h=this.
extractCommon(b,t,e,y,r),b.oldPos+1>=o&&h+1>=l)return n(this.buildValues(b.lastComponent,t,e))||!0;p[y]=b,b.oldPos+1>=o&&(v=Math.min(v,y-1)),h+1>=l&&(m=Math.max(m,y+1))}u++};if(i)(function y(){setTimeout(
function(){if(u>f||Date.now()>d)return i(void 0);g()||y()},0)})();else for(;u<=f&&Date.now()<=d;){let y=g();if(y)return y}}addToPath(e,t,r,i,s){let n=e.lastComponent;return n&&!s.oneChangePerToken&&n.
added===t&&n.removed===r?{oldPos:e.oldPos+i,lastComponent:{count:n.count+1,added:t,removed:r,previousComponent:n.previousComponent}}:{oldPos:e.oldPos+i,lastComponent:{count:1,added:t,removed:r,previousComponent:n}}}extractCommon(e,t,r,i,s){
let n=t.length,l=r.length,o=e.oldPos,u=o-i,f=0;for(;u+1<n&&o+1<l&&this.equals(r[o+1],t[u+1],s);)u++,o++,f++,s.oneChangePerToken&&(e.lastComponent={count:1,previousComponent:e.lastComponent,added:!1,removed:!1});
return f&&!s.oneChangePerToken&&(e.lastComponent={count:f,previousComponent:e.lastComponent,added:!1,removed:!1}),e.oldPos=o,u}equals(e,t,r){return r.comparator?r.comparator(e,t):e===t||!!r.ignoreCase&&
e.toLowerCase()===t.toLowerCase()}removeEmpty(e){let t=[];for(let r=0;r<e.length;r++)e[r]&&t.push(e[r]);return t}castInput(e,t){return e}tokenize(e,t){return Array.from(e)}join(e){return e.join("")}postProcess(e,t){
return e}get useLongestToken(){return!1}buildValues(e,t,r){let i=[],s;for(;e;)i.push(e),s=e.previousComponent,delete e.previousComponent,e=s;i.reverse();let n=i.length,l=0,o=0,u=0;for(;l<n;l++){let f=i[l];
if(f.removed)f.value=this.join(r.slice(u,u+f.count)),u+=f.count;else{if(!f.added&&this.useLongestToken){let c=t.slice(o,o+f.count);c=c.map(function(d,p){let h=r[u+p];return h.length>d.length?h:d}),f.value=
this.join(c)}else f.value=this.join(t.slice(o,o+f.count));o+=f.count,f.added||(u+=f.count)}}return i}},Ah=class extends Ra{constructor(){super(...arguments),this.tokenize=Th}equals(e,t,r){return r.ignoreWhitespace?
((!r.newlineIsToken||!e.includes(`
`))&&(e=e.trim()),(!r.newlineIsToken||!t.includes(`
`))&&(t=t.trim())):r.ignoreNewlineAtEof&&!r.newlineIsToken&&(e.endsWith(`
`)&&(e=e.slice(0,-1)),t.endsWith(`
`)&&(t=t.slice(0,-1))),super.equals(e,t,r)}},jh=new Ah;function Da(e,t,r){return jh.diff(e,t,r)}function Th(e,t){t.stripTrailingCr&&(e=e.replace(/\r\n/g,`
`));let r=[],i=e.split(/(\n|\r\n)/);i[i.length-1]||i.pop();for(let s=0;s<i.length;s++){let n=i[s];s%2&&!t.newlineIsToken?r[r.length-1]+=n:r.push(n)}return r}var Ih=class extends Ra{tokenize(e){return e.
slice()}join(e){return e}removeEmpty(e){return e}},Nh=new Ih;function fl(e,t,r){return Nh.diff(e,t,r)}function Hi(e,t,r,i,s,n,l){let o;l?typeof l=="function"?o={callback:l}:o=l:o={},typeof o.context>"\
u"&&(o.context=4);let u=o.context;if(o.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");if(o.callback){let{callback:c}=o;Da(
r,i,Object.assign(Object.assign({},o),{callback:d=>{let p=f(d);c(p)}}))}else return f(Da(r,i,o));function f(c){if(!c)return;c.push({value:"",lines:[]});function d(b){return b.map(function(k){return" "+
k})}let p=[],h=0,m=0,v=[],g=1,y=1;for(let b=0;b<c.length;b++){let k=c[b],w=k.lines||_h(k.value);if(k.lines=w,k.added||k.removed){if(!h){let $=c[b-1];h=g,m=y,$&&(v=u>0?d($.lines.slice(-u)):[],h-=v.length,
m-=v.length)}for(let $ of w)v.push((k.added?"+":"-")+$);k.added?y+=w.length:g+=w.length}else{if(h)if(w.length<=u*2&&b<c.length-2)for(let $ of d(w))v.push($);else{let $=Math.min(w.length,u);for(let j of d(
w.slice(0,$)))v.push(j);let x={oldStart:h,oldLines:g-h+$,newStart:m,newLines:y-m+$,lines:v};p.push(x),h=0,m=0,v=[]}g+=w.length,y+=w.length}}for(let b of p)for(let k=0;k<b.lines.length;k++)b.lines[k].endsWith(
`
`)?b.lines[k]=b.lines[k].slice(0,-1):(b.lines.splice(k+1,0,"\\ No newline at end of file"),k++);return{oldFileName:e,newFileName:t,oldHeader:s,newHeader:n,hunks:p}}}function _h(e){let t=e.endsWith(`
`),r=e.split(`
`).map(i=>i+`
`);return t?r.pop():r.push(r.pop().slice(0,-1)),r}function Eh({workTree:e,edited:t}){return Array.from(t,([r,{text:i,encoding:s}])=>{let n=e.locate(r)??r,l=e.read(n);return{path:n,name:e.nameOf(n),before:l&&
Buffer.from(l.text,l.encoding),after:Buffer.from(i,s)}}).filter(({before:r,after:i})=>!r?.equals(i)).sort((r,i)=>(0,a.D)(r.name,i.name))}function Yi(e,t){let r=e.map(i=>{for(let s of[3,2,1]){let n=Ch(
i,s);if(!t.hidesText(n.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,"")))return n}});return r.includes(void 0)?void 0:Buffer.concat(r)}function Ch({name:e,before:t,after:r},i){let s=r.toString(
"latin1"),{hunks:n}=t||!s.endsWith(`
`)?Hi("","",t?.toString("latin1")??"",s,"","",{context:i}):{hunks:[Ph(s)]},[l,o]=[Ba(`a/${e}`),Ba(`b/${e}`)],u=e.includes(" ")&&!l.startsWith('"')?"	":"",f=[`diff --git ${l} ${o}`,...t?[`--- ${l}${u}`]:
["new file mode 100644","--- /dev/null"],`+++ ${o}${u}`,...n.flatMap(({oldStart:c,oldLines:d,newStart:p,newLines:h,lines:m})=>[`@@ -${d?c:c-1},${d} +${p},${h} @@`,...m])];return Buffer.from(`${f.join(
`
`)}
`,"latin1")}function Ph(e){let t=e.slice(0,-1).split(`
`);return{oldStart:1,oldLines:0,newStart:1,newLines:t.length,lines:t.map(r=>`+${r}`)}}function Ba(e){let t=Buffer.from(e).toString("latin1"),r=t.replace(/[^ !#-[\]-~]/g,i=>`\\${i.charCodeAt(0).toString(
8).padStart(3,"0")}`);return r===t?e:`"${r}"`}var mr=class extends a.f{};function zh({tree:e,callers:t},r){let i=Eh(r.tree),s=i.find(({path:o})=>!(0,Y.d)(e.workTree.top,o));if(s)throw new mr(`${s.name}\
 lies outside the work tree`);let n=i.find(({path:o})=>t.isLinked(o));if(n)throw new mr(`${n.name} is shared through a symlink, so the change would reach roots that it cannot move`);let l=Sh(e,r.tasks.
every(bt)?[]:r.tree.edited.keys());if(l)throw new ir(l);if(!i.length&&!r.stateMoves.length)throw new a.f("it found nothing that it could change");return i}var Fh=class{constructor(e,t,r){this.incidents=
t,this.context=new If(e,r),this.searches=new Mh(this.context)}incidents;context;searches;remedies=new Map;refusals=new Map;decisions=new Map;needingScript=new Set;refuted=new Map;inCode(e){let t=r=>r.
every(({way:i})=>i!=="state-moves");return(0,a.y)(this.decisions,`in code ${e}`,()=>this.decide(r=>r.filter(t),{willVerify:e,allowsScript:!1}))}withScript(e){let t=this.inCode(e),r=n=>{let l=o=>this.refusals.
get(o)instanceof ir;return kh(this.context,n,t.fix?.orders.get(n))||this.triedFor(n).some(o=>this.needingScript.has(o)||l(o))},i=new Set(this.incidents.filter(r));if(!i.size&&!t.left.size)return;let s=n=>{
let[{incident:l,way:o}]=n;return!i.has(l)||this.needingScript.has(n)?0:o==="state-moves"?1:2};return(0,a.y)(this.decisions,`with script ${e}`,()=>this.decide(n=>n.toSorted((l,o)=>s(l)-s(o)),{willVerify:e,
allowsScript:!0}))}refute(e,t){for(let r of e)this.refuted.set(r,t);this.decisions.clear()}decide(e,t){try{return this.decideInTurn(e,t)}catch(r){if(!(r instanceof ne))throw r;return{fix:void 0,left:new Map(
this.incidents.map(i=>[i,{reason:r.message,isTried:!1}]))}}}decideInTurn(e,t){let r={fix:void 0,left:new Map},i=o=>{let u=this.remediesOf(o);return u instanceof a.f?[]:e(u)},s=new Map(this.incidents.map(
o=>[o,i(o)])),n=[...s.values()].map(([o])=>o);if(n.length>1&&!n.includes(void 0)){let o=this.tried(n.flat(),t);if(!(o instanceof a.f))return{...r,fix:o}}let l=o=>`${(0,a.z)(o.origins.map(({series:u,slot:f})=>(u??
f)?.block))} ${s.get(o)?.map(u=>u.map(({way:f})=>f))}`;for(let o of(0,a.w)(this.incidents,l).values())if(!s.get(o[0])?.some((u,f)=>{let c=o.map(p=>s.get(p)?.[f]),d=this.tried([...r.fix?.tasks??[],...c.
flat()],t);if(d instanceof a.f)for(let p of c)this.refusals.set(p,d);else r.fix=d;if(d instanceof Ai)for(let p of c)this.needingScript.add(p);return r.fix===d}))for(let u of o)r.left.set(u,this.refusalOf(
u,s.get(u)??[]));return r}remediesOf(e){let{context:t}=this,{matching:r}=t.detection,i=(0,a.y)(this.remedies,e,()=>Ti(()=>{let s=e.origins.flatMap(({cause:l,series:o,slot:u})=>[o,u&&l!=="rekeyed"?r.seriesOf(
u):void 0]),n=(0,a.ga)(r,e).map(l=>r.destinationOf(l)??l);return Wd(t,(0,a.z)(s.filter(a.B)),n),yh(t,e)}));if(i instanceof ne)throw i;return i}tried(e,t){let{root:r,rootDir:i}=this.context.tree;if(!t.
allowsScript&&!r.files.length&&!r.opaque.length)return new mr(Ma(i));let s=e.map(n=>this.refuted.get(n)).find(Boolean)??Ti(()=>this.finished(mh(this.context,this.searches,e,t)));if(s instanceof ne)throw s;
return s}finished(e){let t=i=>i.some(({way:s})=>s==="keys")&&!i.some(({way:s})=>s==="key-switch"),r=[...(0,a.w)(e.tasks,({incident:i})=>i)].flatMap(([i,s])=>{let n=s.every(({way:o})=>/^(order|rename|state-moves)$/.
test(o))?this.triedFor(i).findLast(t):void 0,l=n&&this.refusals.get(n);return l?[[i,l.message]]:[]});return{...e,changes:zh(this.context,e),keyless:new Map(r)}}triedFor(e){let t=this.remedies.get(e);return Array.
isArray(t)?t:[]}refusalOf(e,t){let r=this.remedies.get(e);if(r instanceof a.f)return{reason:r.message,isTried:!1};let i=t.find(n=>n.every(l=>!bt(l)&&l.way!=="key-switch"&&!l.isExact)),s=this.refusals.
get(i??t.at(-1));return{reason:s?.message??"it needs state moves",isTried:!(s instanceof mr)}}},Wh=3,Lh=20,Ii=8;function Kh(e,t,r){let i=r.flatMap(({way:o,incident:u,series:f})=>f.flatMap(({block:c,news:d})=>{
let p=d.flatMap(g=>t.placement.newKeys.get((0,a.ca)(g))??[]).map(String),h=o==="key-switch"&&t.switches.get(u);if(h)return{name:h.call.site.name,code:`${h.name} = ${h.value}`,keys:p};let m=o==="keys"&&
t.tree.siteOf(c),v=m&&O(m.block,"for_each")?.expr;return m&&v&&p.length?{name:m.name,code:Dh(e,m,v),keys:p}:[]})),s=[...(0,a.w)(i,({keys:o})=>String(o)).values()].slice(0,Wh).map(o=>{let[{name:u,code:f,
keys:c}]=o,d=(0,a.z)(o.map(v=>v.name)).length-1,p=c.slice(0,Ii).map(a.l).join(", "),h=c.length>Ii?` and ${c.length-Ii} more`:"",m=d?` and ${d} more ${d===1?"block":"blocks"}`:"";return`# ${(0,a.i)(u)}${m}\
, with the keys ${p}${h}
${f}`}),n=Math.floor(Lh/s.length),l=s.map(o=>Rh(n,o)).join(`

`);return l&&!e.plan.secrets.hidesText(l)?l:void 0}function Rh(e,t){let r=t.split(`
`);return r.length>e?[...r.slice(0,e-1),"    # \u2026the rest is in the patch"].join(`
`):t}function Dh({tree:e},{module:t,file:r},i){let s=o=>o.replace(/\r?\n {2}/g,`
`),n=e.moduleAt(t.dir).locals,l=(0,a.z)(q(i)).flatMap(o=>n.has(o)?[]:t.locals.get(o)??[]).map(({attribute:o,file:u})=>`  ${o.name} = ${N(u,o.expr)}`);return[`for_each = ${s(N(r,i))}`,...l.length?["","\
locals {",...l,"}"]:[]].join(`
`)}var Ua=12;function Bh(e,t,r,i,s){if(!i||"reason"in i)return Gh(t,i);let n=i.tasks.filter(d=>d.incident===r),l=n.every(bt),o=(0,a.z)([...t.blocks,...n.flatMap(({series:d})=>d.map(({block:p})=>p))]),
u=n.flatMap(({series:d})=>d.flatMap(({olds:p})=>p.flatMap(a.aa))).flatMap(d=>Jh(i,d)),f=d=>{let p=d.replace(/\[("(\\.|[^"\\])*"|\d+)\]/g,""),h=i.renamed.filter(({from:m})=>o.some(v=>(0,a.U)(v,m)));return o.
some(m=>(0,a.U)(m,p))||h.some(({from:m})=>(0,a.U)(p,m))},c=n.map(d=>Hh(e,i,d,t));return{...t,remedy:(0,a.r)([...c,...l?[]:Zh(i,n,o)]," "),keys:u.length?u:t.keys,pins:l?[]:t.pins,suggestion:Kh(e,i,n),moves:l?
[]:Vh(i,r).filter(({from:d})=>f(d)),script:i.stateMoves.length&&!l?(0,a.hb)(i.stateMoves,s):void 0}}var qa=(0,a.p)("Name the member that is in use today, and not its position."),Uh=/^(module\.[^.[]+\.)*module\.[^.[]+\[("(\\.|[^"\\])*"|\d+)\]/,
Va=e=>Uh.exec(e)?.[0]??"",qh=(0,a.F)(e=>(0,a.w)(e.moves,({from:t})=>Va(t)));function Vh(e,{origins:t,avoidable:r,altered:i}){let s=[...t.flatMap(({series:n})=>n?.olds.flatMap(a.aa)??[]),...r,...i];return(0,a.z)(
["",...(0,a.z)(s.map(({module:n})=>n)).map(n=>Va((0,a.W)(n)))]).flatMap(n=>qh(e).get(n)??[])}function Gh(e,t){let r=e.cause==="derived-value"||e.cause==="rekeyed"||e.members.length>0;return!t?.isTried||
!r||e.isLatent?{...e,script:void 0}:{...e,remedy:(0,a.p)("No remedy that shiftguard can write is sure to keep these objects. Change the code by hand so that they keep their values, take the edit back,\
 or accept the loss."),pins:[],suggestion:void 0,moves:[],script:void 0}}function Jh({placement:{moved:e,newKeys:t}},r){let i=r.before&&e.get(r),s=i&&[i,...(0,a.X)(i.module).reverse()].find(n=>t.has(n));
return s?[[r.address,String(t.get(s))]]:[]}function Hh(e,t,r,i){let{incident:s,way:n,series:l}=r,{configuration:o}=e.plan,u=l.map(({module:m})=>o.foreignCall(m)).find(Boolean),f=u?a.o`The ${"count"} in ${u.
module.path} is not yours to edit. `:[],c=t.stateMoves.length?(0,a.p)("move the objects in the state"):a.o`add ${"moved"} blocks`,[d,p]=[t.lookups.get(s),t.switches.get(s)];if(n==="keys"){let m=(0,a.z)(
l.map(({block:g})=>g)).filter(g=>t.keyedBlocks.includes(g));if(!m.length)return qa;let v=m.length===1?a.o`${m[0]??""}`:a.o`these ${(0,a.q)(m.length,"block")}`;return a.o`Give ${v} stable keys with ${"\
for_each"}, and ${c}.`}if(n==="key-switch"&&p)return a.o`Set ${`${p.name} = ${p.value}`} on ${p.call.site.name}, which gives its blocks stable keys, and ${c}.`;if(n==="fixed-lookup"&&d)return a.o`Write ${(0,a.s)(
d.members,Ua)} out in place of ${d.lookup}, so that the list no longer changes with the lookup's answer. That destroys nothing.`;if(n==="order")return Yh(e,s,t.orders.get(s)??[]);if(n==="rename"&&!t.stateMoves.
length){let m=t.renamed.filter(({from:y})=>i.blocks.some(b=>(0,a.U)(b,y))),[v]=m.length===1?m:[],g=v?a.o`${v.from} to ${v.to}`:a.o`these ${(0,a.q)(m.length,"block")}`;return a.o`${f}Rename ${g}, so that ${"\
moved"} blocks can take each object to its new position. The list is still tracked by position afterwards.`}if(n==="state-moves"||n==="rename")return a.o`${f}Move the objects in the state, after the merge and before the apply. The plan shows the shift until then, so this merge needs an override.`;
if((0,a.ga)(e.detection.matching,s).length)return t.stateMoves.length?(0,a.p)("Move the objects in the state, after the merge and before the apply."):a.o`Add the ${"moved"} blocks.`;if(s.cause==="posi\
tional-pick")return qa;let h=s.pins.map(({slot:m})=>o.foreignCall(m.module)).find(Boolean);return a.o`Pin today's values${h?a.o` in the inputs of ${h.module.path}`:[]}, and give new members free ones.`}
function Yh({plan:e},{origins:t},r){let i=([{name:c}])=>+(c===t[0].list?.name),s=r.toSorted((c,d)=>i(d)-i(c)),[n]=s,l=n?.[1].map(c=>n[0].values[c])??[],o=l.every(c=>typeof c!="object"&&!e.secrets.hidesText(
String(c))),u=s.map(([{name:c}])=>c);if(!o)return a.o`Put the entries of ${(0,a.s)(u)} back in their old places, with new ones last. That destroys nothing.`;let f=u.length>1?a.o` The entries of ${(0,a.s)(
u.slice(1))} go along.`:[];return a.o`Put ${u[0]??""} in this order, which destroys nothing: ${(0,a.s)(l.map(String),Ua)}.${f}`}function Zh({pinnedBlocks:e},t,r){let[{incident:i,way:s}]=t;if(s==="pins"||
!e.some(o=>r.includes(o)))return[];let n=(0,a.z)(i.pins.map(({path:o})=>(0,a.La)(o))),l=n.length?(0,a.s)(n):(0,a.p)("the values that follow the position");return[a.o`Also pin ${l} to what the objects have today.`]}
var Ga=e=>e!==!1;function Xh(e,t,r,i,{command:s,terraformWorkspace:n}){let{moves:l,stateMoves:o,changes:u}=t,f=u.length?Yi(u,e.plan.secrets):void 0,c=Qh(t),d=c.length?a.o`The patch ${(0,a.s)(c,9)}. `:
[],p=n?a.o` in the workspace ${n},`:[],h=o.length?a.o`The script makes ${(0,a.q)(o.length,"state move")}: run it${p} after the merge and before the apply. `:[],m=em(e,t,r,i),v=a.o`The patch is withheld because its lines hold a sensitive value. ${"\
shiftguard fix --write"} applies it.`;return{status:i.destroys?"checked":"unchecked",summary:[...d,...h,...m],proof:m,notes:[...u.length&&!f?[v]:[],...tm(e,t)],findings:Array.from(r.values(),({id:g})=>g),
patch:f,files:u,moves:l,script:o.length?(0,a.hb)(o,s):void 0}}function Qh({tasks:e,keyedBlocks:t,pinnedBlocks:r,moves:i,switches:s,lookups:n,orders:l,renamed:o}){let u=e.some(({incident:c,way:d})=>d===
"keys"?!t.length&&!r.length:d==="pins"&&c.cause==="positional-pick"),[f]=o.length===1?o:[];return[t.length>0&&a.o`gives ${(0,a.q)(t.length,"block")} stable ${"for_each"} keys`,...Array.from(s.values(),
({call:c,name:d,value:p})=>a.o`sets ${`${d} = ${p}`} on ${c.site.name}`),n.size>0&&(0,a.p)("writes out the members that a lookup gave"),l.size>0&&(0,a.p)("puts the list in the order that destroys noth\
ing"),o.length>0&&(f?a.o`renames ${f.from} to ${f.to}`:a.o`renames ${(0,a.q)(o.length,"block")}`),r.length>0&&a.o`pins what follows position in ${(0,a.s)(r)}`,u&&(0,a.p)("names the member that is pick\
ed today"),i.length>0&&a.o`adds ${i.length} ${"moved"} ${(0,a.p)(i.length===1?"block":"blocks")}`].filter(Ga)}function em(e,t,r,{destroys:i,obstacle:s}){if(s)return a.o`Terraform could not check it: ${s}.`;
if(!i)return(0,a.p)("Not yet planned with Terraform.");let n=[...r.values()].reduce((h,{avoidable:m,isLatent:v})=>h+(v?0:m.length),0),l=n?a.o`: ${(0,a.q)(n,"avoidable loss","avoidable losses")} → 0`:
[],o=a.o`Checked with ${"terraform plan"}${l}.`;if(!i.length)return a.o`${o} That plan destroys nothing.`;let{matching:u}=e.detection,f=(0,a.z)([...r.values()].flatMap(({members:h})=>h.filter(({to:m})=>m===
void 0).map(({name:m})=>m))),c=new Set([...r.keys()].flatMap(h=>h.intended)),d=h=>t.placement.dropped.has(h)||c.has(h)&&!u.destinationOf(h),p=f.length>0&&!f.some(h=>h.startsWith("#"))&&i.length>1&&i.every(
d)?a.o`, all of ${(0,a.s)(f)}`:a.o`: ${(0,a.s)(i.map(({address:h})=>h))}`;return a.o`${o} That plan still destroys ${i.length}${p}.`}function tm({tree:e,plan:t},{keyless:r,drift:i,changes:s,otherRoots:n,
renamed:l,moves:o,pinnedBlocks:u}){let{workTree:f}=e,c=s.length&&(o.length||u.length)?Te(e,e.rootDir):[],d=l.filter(({site:m})=>B(m)),p=(0,a.z)(l.flatMap(({from:m})=>ca(f,Si(m)))),h=e.root.files.some(
({text:m})=>m.includes("terraform.workspace"));return[...(0,a.z)(r.values()).map(m=>a.o`Stable keys would last longer, but were turned down: ${t.secrets.scrub(m)}.`),i.length>0&&a.o`${(0,a.s)((0,a.z)(
i.map(({path:m})=>(0,a.La)(m))))} follows the position and is not pinned, so it still changes in place in ${(0,a.s)((0,a.z)(i.map(({slot:m})=>m.address)))}.`,n.length>0&&a.o`${(0,a.s)(n.map(({dir:m})=>f.
nameOf(m)))} also uses a rewritten module, and gets ${"moved"} blocks worked out from its source. Plan it before you merge.`,c.length>1&&a.o`This root has several variable files (${(0,a.s)(c)}). The moves and pins fit this plan's values only: plan the others before you merge.`,
l.length>0&&h&&(0,a.p)("The moves fit this workspace's objects only. Plan every other workspace before you merge."),d.length>0&&a.o`Run ${"terraform init"} after the patch: Terraform installs a module under its call's name.`,
p.length>0&&a.o`The old name is also in ${(0,a.s)(p)}, which the patch leaves alone. Look for ${"-target"} there.`].filter(Ga)}var Ni=Symbol("known after the apply");function rm(e,t){let r=new Ot(t,t.
root,Oe(e),(c,d)=>d),i=new Map(e.slots.map(c=>[Mt(c),c])),s=new Map,n=new Set;for(let c of new Set(e.slots.filter(({isUnplanned:d})=>d).map(({block:d})=>d))){let d=r.instancesOf(c);d&&n.add(c);for(let p of d??
[])s.set(p.address,{block:c,instance:p})}let l=new a.Y,o=new Map,u=c=>(0,a.y)(o,c,()=>{let[d,p]=[i.get(c),s.get(c)];return d&&!(d.isUnplanned&&n.has(d.block))?d:p?(o.set(c,d),am(d??im(p.block,p.instance,
l),sm(p.instance,u))):d&&{...d,action:"delete",after:void 0,isUnplanned:!1}}),f=new Set([...i.keys(),...s.keys()]);return{...e,slots:[...f].flatMap(c=>u(c)??[])}}function im(e,{address:t,scope:r,site:i,
instance:s},n){let[l="",o=""]=i.block.labels;return(0,a.Va)({address:t,block:e,module:n.get(r.address),type:l,name:o,key:s.key},"create")}function sm(e,t){let r=new Map;for(let i of be(e.site.block)){
let s=e.argument(i);if(!(0,a.Rb)(s)||s===null||e.site.block.blocks.some(({type:l,labels:o})=>[l,...o].includes(i)))continue;let n=(0,a.Ca)(s).flatMap(we).map(l=>({...l,target:t(l.address)})).some(({target:l,
attribute:o})=>l&&(0,a.Ta)(l)&&((0,a.Ba)(l.unknown,[o])||(0,a.ta)(l.after,o)===void 0))?Ni:nm(s,(l,o)=>(0,a.ta)(t(l)?.after,o));n!==void 0&&!/^\s*[{[]/.test(typeof n=="string"?n:"")&&r.set(i,n)}return r}
function nm(e,t){let r=!0,i=JSON.stringify(e,(s,n)=>typeof n=="string"?n.replace(/⟦.+?⟧\w+⟧/gs,l=>{let[o]=we(l),u=o&&t(o.address,o.attribute);return r&&=typeof u=="string",String(u)}):n);return r?
JSON.parse(i):void 0}function am(e,t){let{before:r,type:i}=e,s=[...t].filter(([d,p])=>p===Ni||!lm(p,(0,a.ta)(r,d)));if(r&&!s.length)return{...e,isUnplanned:!1};let n=d=>(0,a.J)(i)&&(0,a.K)(i).length?(0,a.K)(
i).includes(d):/(^|_)(id|name)$/.test(d),l=s.map(([d])=>d).filter(n),o=r?l.length?"replace":"update":"create",u=o==="update"?{...r}:{},f=o==="update"?{}:{id:!0};for(let[d,p]of t)p!==Ni?u[d]=p:(delete u[d],
f[d]=!0);let c=o==="replace"?l.map(d=>[d]):[];return{...e,action:o,after:u,unknown:f,replacePaths:c,isUnplanned:!1}}function lm(e,t){let r=i=>Array.isArray(i)?i.map(a.za).sort().join():(0,a.za)(i);return r(
e)===r(t)}async function om(e,t,r,i){let{plan:s}=e.matching;if(!s.isErrored||!s.slots.some(({isUnplanned:c})=>c))return{detection:e,incidents:t};let n=(await(0,a.zc)(rm(s,r),r.rootDir,i)).detection,l=(0,a.Z)(
i.ignore),o=n.incidents.flatMap(c=>(0,a.ic)(c,l)),u=({avoidable:c,altered:d})=>[...c,...d].map(({address:p})=>p),f=t.flatMap(c=>o.find(d=>u(d).includes(u(c)[0]??""))??[]);return(0,a.z)(f).length===t.length?
{detection:n,incidents:f}:{detection:e,incidents:t}}var um=["SIGINT","SIGTERM","SIGHUP"],fm=2500,_i=new Set,wt=new Map,Ja=!1,Ei=!1,Ha=e=>(0,jr.rmSync)(e,{recursive:!0,force:!0,maxRetries:3});function Ci(e,t){
for(let r of e)try{process.kill(process.platform==="win32"?r:-r,t)}catch{}}async function cm(e){if(Ei)return;Ei=!0;let t=[...wt.keys()];Ci(t,"SIGINT"),await Promise.race([Promise.allSettled(wt.values()),
new Promise(r=>setTimeout(r,fm))]),Ci(t,"SIGKILL"),process.exit(128+Tr.constants.signals[e])}function Ya(){if(!Ja){Ja=!0;for(let e of um)process.on(e,()=>{cm(e)});process.on("exit",()=>{Ci([...wt.keys()],
"SIGKILL");for(let e of _i)Ha(e)})}}async function Zi(e){Ya();let t=(0,jr.mkdtempSync)((0,cl.join)(process.env.RUNNER_TEMP||(0,Tr.tmpdir)(),"shiftguard-"));_i.add(t);try{return await e(t)}finally{Ha(t),
_i.delete(t)}}async function dm(e,t){Ya(),e&&wt.set(e,t);try{return await t}finally{Ei&&await new Promise(()=>{}),e&&wt.delete(e)}}var pm=[[/Saved plans not allowed for workspaces with a VCS connection/,
`HCP Terraform saves no plan for a workspace that is tied to version control. ${a.Ac}`],[/Saving a generated plan is currently not supported|does not support saving the generated execution plan/,`This\
 remote backend cannot save a plan. Use a cloud block with Terraform 1.6 or later. ${a.Ac}`],[/couldn't read unredacted JSON plan data/,"HCP Terraform shows a JSON plan only to a user or team token wi\
th admin rights on the workspace. Set such a token in TF_TOKEN_<host>."],[/couldn't read information for cloud run|Required token could not be found/,"HCP Terraform needs a token that may read the wor\
kspace's runs. Set one in TF_TOKEN_<host>, or run terraform login."],[/Insufficient rights to generate a plan/,`The token may not start a plan in HCP Terraform. Give it that right on the workspace. ${a.Ac}`],
[/can't display a cloud plan that is currently/,"The run in HCP Terraform has not finished its plan. Wait for it, and check again."]];function hm(e){let t=e.replace(/[\s│]+/g," ");return pm.find(([r])=>r.
test(t))?.[1]}var mm=15e3,gm=2e4,vm=/^(INPUT_|ACTIONS_RUNTIME_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i,ym=new Map([["terraform","TERRAFORM_CLI_PATH"],["tofu","TOFU_CLI_PATH"]]),At=class pl{constructor(t,r,i,s={}){
this.command=t,this.dir=r,this.progress=i,this.env=s;let[n,...l]=(0,a.fb)(t);if(this.name=(0,a.gb)([n,...l]),this.words=[km(n)??(/[/\\]/.test(n)?(0,st.resolve)(n):n),...l],this.name==="terragrunt"&&l.
some(o=>/^(run-all|--all|-a)$/.test(o)))throw new a.e("Terragrunt's units cannot be planned into one file. Plan them in a step of their own with --json-out-dir, and pass the files that this writes.")}command;dir;progress;env;name;words;inWorkspace(t){
return new pl(this.command,this.dir,this.progress,{...this.env,TF_WORKSPACE:t})}async run(t,{into:r,successes:i=[0]}={}){let[s,...n]=this.words,l=`${this.name} ${t.slice(0,2).filter(m=>/^[a-z]+$/.test(
m)).join(" ")}`,o=Object.entries(process.env).filter(([m])=>!vm.test(m)),{execa:u}=await Promise.resolve().then(()=>ss(require("./vendor/execa.js"))),f=u(s,[...n,...t],{cwd:this.dir,env:{...Object.fromEntries(
o),TF_IN_AUTOMATION:"1",TF_INPUT:"0",...this.env},extendEnv:!1,stdin:"ignore",stdout:r?{file:r}:"pipe",buffer:!1,reject:!1,detached:process.platform!=="win32"}),c={stdout:"",stderr:"",refreshed:0};for(let m of r?
["stderr"]:["stdout","stderr"])f[m]?.setEncoding("utf8").on("data",v=>{c[m]=(c[m]+v).slice(-gm),c.refreshed+=v.split(": Refreshing state").length-1});this.progress(`running ${l}`);let d=Date.now(),p=setInterval(
()=>this.progress(`${l}: ${Math.round((Date.now()-d)/1e3)} s, ${c.refreshed} objects refreshed`),mm),h=await dm(f.pid,f).finally(()=>clearInterval(p));if(h.code==="ENOENT"||h.code==="EACCES")throw new a.e(
`${(0,st.basename)(s)} cannot be started. Install it (in a workflow: hashicorp/setup-terraform), name another command, or give a plan in JSON.`);if(!i.includes(h.exitCode??-1)){let m=c.stderr.trim()||
c.stdout.trim(),v=h.signal??`exit status ${h.exitCode}`;throw new a.Ic(`${l} failed (${v}). ${hm(m)??""}`.trim(),m)}return c.stdout}};function km(e){let t=process.env[ym.get(e)??""];return t?[`${e}-bi\
n`,`${e}-bin.exe`].map(r=>(0,st.join)(t,r)).find(dl.existsSync):void 0}var Za=/(terraform|tofu)\s+init|plugin schemas/,bm=/selected\s+workspace\s+"[^"]*"\s+does\s+not\s+exist/,wm=/no longer forwards unknown commands/,
$m=/^--?(migrate-state|force-copy)(=(?!false$)|$)/,gr=(e,t)=>e instanceof a.Ic&&t.test(e.output),Pi=e=>(0,it.resolve)(e,process.env.TF_DATA_DIR||".terraform");async function vr(e,t=[]){if(t.some(r=>$m.
test(r)))throw new a.e("The init arguments would copy state, and a check writes none. Use -reconfigure instead.");await e.run(["init","-input=false","-no-color",...t])}async function yr(e,t,r=[]){try{
return await t()}catch(i){if(!gr(i,Za))throw i;return await vr(e,r),t()}}async function zi(e,{initArgs:t,terraformWorkspace:r},i){let s=t.length>0||e.name!=="terragrunt"&&!(0,It.existsSync)(Pi(e.dir));
if(!r)return s&&await vr(e,t),e;let[n,l]=[e.inWorkspace(void 0),e.inWorkspace(r)],o=()=>vr(n,t).catch(c=>gr(c,bm)?vr(l,t):Promise.reject(c)),u=(0,it.join)(i,"workspaces"),f=()=>n.run(["workspace","lis\
t"],{into:u}).catch(c=>gr(c,wm)?n.run(["run","--","workspace","list"],{into:u}):Promise.reject(c));if(s&&await o(),await f().catch(c=>gr(c,Za)?o().then(f):Promise.reject(c)),!(0,hl.stripVTControlCharacters)(
(0,It.readFileSync)(u,"utf8")).split(`
`).some(c=>c.trim().split(/\s+/).at(-1)===r))throw new a.e(`The workspace "${r}" does not exist, and a check creates none. See \`${e.name} workspace list\`, and check the backend settings in init-args.`);
return l}async function ml(e,t,r){let{planArgs:i,initArgs:s}=t;if(i.some(f=>/^--?out(=|$)/.test(f)))throw new a.e("The plan arguments hold -out. Leave it out, or make the plan in a step of its own and\
 pass that file.");let n=(0,it.join)(r,"tfplan"),l=i.includes("-detailed-exitcode")?[0,2]:[0],o=await zi(e,t,r),u=["plan","-input=false","-no-color","-lock=false",...i,`-out=${n}`];try{await yr(o,()=>o.
run(u,{successes:l}),s)}catch(f){if(!(f instanceof a.Ic&&(0,It.existsSync)(n)))throw f;return{json:await jt(o,n,r,s).catch(()=>Promise.reject(f)),failure:f}}return{json:await jt(o,n,r,s)}}async function jt(e,t,r,i=[]){
let s=(0,it.join)(r,"plan.json");return await yr(e,()=>e.run(["show","-json","-no-color",t],{into:s}),i),s}async function xm(e,t){let{workTree:r,rootDir:i,command:s,progress:n}=e,l=x=>(0,D.join)(t,"tr\
ee",(0,D.relative)(r.top,x));Xa(r,r.top,l(r.top),t);let o=l(i),u=(0,D.join)(o,".terraform"),f=new At(s,o,n,{TF_DATA_DIR:u}),c=(0,C.existsSync)(Pi(i));c&&Om(Pi(i),u);let d=c&&(e.isPrepared||!e.initArgs.
length);d||(0,C.rmSync)((0,D.join)(u,"terraform.tfstate"),{force:!0});let p=d?await zi(new At(s,i,n),{...e,initArgs:[]},t):await zi(f,e,t),h=(0,D.join)(t,"pulled.tfstate"),m=(await p.run(["workspace",
"show"])).trim().split(`
`).at(-1)||"default";await p.run(["state","pull"],{into:h}),(0,C.rmSync)((0,D.join)(u,"terraform.tfstate"),{force:!0});let v=(0,D.join)(o,m==="default"?"":(0,D.join)("terraform.tfstate.d",m),"terrafor\
m.tfstate");(0,C.mkdirSync)((0,D.dirname)(v),{recursive:!0}),(0,C.rmSync)(v,{force:!0}),(0,C.statSync)(h).size&&(0,C.cpSync)(h,v);for(let[x,j]of e.files)(0,C.writeFileSync)(l(x),j);Mm((0,D.join)(u,"mo\
dules/modules.json"),e.renamedCalls);let g=Object.keys(process.env).filter(x=>/^TF_(ENCRYPTION|CLI_ARGS(_init|_state.*)?)$/.test(x)),y=new At(s,o,n,{...Object.fromEntries(g.map(x=>[x,void 0])),TF_DATA_DIR:u,
TF_WORKSPACE:m}),b=e.initArgs.filter(x=>/^--?(plugin-dir|lockfile)=/.test(x));for(let{from:x,to:j}of e.stateMoves)await yr(y,()=>y.run(["state","mv","-lock=false",x,j]),b);let[k,w]=[(0,D.join)(t,"plan\
.tfvars.json"),(0,D.join)(t,"tfplan")];(0,C.writeFileSync)(k,JSON.stringify(e.variables),{mode:384});let $=e.planArgs.filter(x=>!/^--?(state|out|lock|detailed-exitcode)(=|$)/.test(x));return await yr(
y,()=>y.run(["plan","-input=false","-no-color","-lock=false",`-var-file=${k}`,...$,`-out=${w}`]),b).catch(x=>e.mayFail&&(0,C.existsSync)(w)?void 0:Promise.reject(x)),jt(y,w,t,b)}function Mm(e,t){if(!t.
length||!(0,C.existsSync)(e))return;let r=(0,a.wa)((0,a.xa)(JSON.parse((0,C.readFileSync)(e,"utf8"))).Modules).map(a.xa),i=n=>n.replace(/(^|\.)module\./g,"$1"),s=t.flatMap(({from:n,to:l})=>r.flatMap(o=>{
let u=(0,a.va)(o.Key)??"";return`${u}.`.startsWith(`${i(n)}.`)?{...o,Key:i(l)+u.slice(i(n).length)}:[]}));(0,C.writeFileSync)(e,JSON.stringify({Modules:[...r,...s]}))}function Xa(e,t,r,i,s=[]){let n=e.
locate(t);if(!n||n===i||s.includes(n)||Y.a.has((0,D.basename)(t))&&s.length)return;let l=(0,C.statSync)(n);if(l.isFile()&&(0,C.cpSync)(n,r),!!l.isDirectory()){(0,C.mkdirSync)(r,{recursive:!0});for(let o of(0,C.readdirSync)(
n))Xa(e,(0,D.join)(n,o),(0,D.join)(r,o),i,[...s,n])}}function Om(e,t){(0,C.mkdirSync)(t,{recursive:!0});for(let r of(0,C.readdirSync)(e))/^(providers|plugins)$/.test(r)&&(0,C.lstatSync)((0,D.join)(e,r)).
isDirectory()?(0,C.symlinkSync)((0,D.join)(e,r),(0,D.join)(t,r),"junction"):(0,C.cpSync)((0,D.join)(e,r),(0,D.join)(t,r),{recursive:!0})}var qe=class extends Error{},Fi=class extends a.f{constructor(e,t){
super(e),this.objects=t}objects},ae=({type:e,before:t})=>`${e} ${(0,a.za)(t?.id??t)}`;async function Sm(e,t,r,i){let{plan:s}=e.matching;if((0,a.gb)((0,a.fb)(i.command))==="terragrunt")throw new qe("Te\
rragrunt's backend cannot be left out of a copy");let n=()=>el(s,{tree:t,stateMoves:[],renamedCalls:[],variables:s.variables,mayFail:s.isErrored},i).catch(Qa),l={tree:r.tree,stateMoves:r.stateMoves,renamedCalls:r.
renamed.filter(({site:w})=>B(w)),variables:{...s.variables,...r.variables},mayFail:!1},o=await el(s,l,i).catch(async w=>{if(!(w instanceof a.Ic))return Qa(w);throw/prevent_destroy/.test(w.output)&&[...r.
placement.dropped].some(a.Sa)?new qe("prevent_destroy stops Terraform at an object that the change removes"):(await n(),new a.f(`Terraform refuses it: ${s.secrets.scrub(/Error: (.*)/.exec(w.output)?.[1]??
w.message)}`))}),u=r.tasks.map(({incident:w})=>w),f=new Set(u.flatMap(({avoidable:w})=>w)),c=new Set(o.slots.filter(({before:w})=>w).map(ae)),d=s.slots.find(w=>(f.has(w)||w.before?.id&&!(0,a.Sa)(w))&&
!c.has(ae(w)));if(d&&!i.planArgs.some(w=>w.startsWith("-target")))throw new qe(`the state does not hold the ${d.address} that the plan saw`);let p=w=>!f.has(w)&&((0,a.Sa)(w)||e.fateOf(w)==="intended"||
r.placement.dropped.has(w)),h=new Map(s.slots.filter(w=>w.before&&p(w)).map(w=>[ae(w),w])),m=o.slots.filter(a.Sa),v=m.filter(w=>!h.has(ae(w))),g=new Set(s.slots.filter(a.Sa).map(ae));if(v.some(w=>!g.has(
ae(w)))){let w=new Set((await n()).slots.filter(a.Sa).map(ae));v=v.filter($=>g.has(ae($))||!w.has(ae($)))}let y=w=>{let $=new Set(w.map(ae));return s.slots.filter(x=>x.before&&$.has(ae(x)))};if(v.length){
let w=v.slice(0,5).map(({address:$})=>$);throw new Fi(`Terraform planned it, and ${f.size} avoidable losses became ${v.length}: ${w.join(", ")}`,y(v))}let b=new Set(u.flatMap(({altered:w})=>w).map(ae)),
k=(0,a.yc)(o).incidents.flatMap(w=>w.altered).find(w=>b.has(ae(w)));if(k)throw new Fi(`Terraform planned it, and ${k.address} would still be changed into its neighbour`,y([k]));return m.flatMap(w=>h.get(
ae(w))??[])}function Qa(e){throw e instanceof a.Ic?new qe(`in a copy of the work tree, and without the fix too, ${e.message}`):e instanceof a.e?new qe((0,a.g)(e)):e}var Am=/^(backend|cloud|state_store|encryption)$/;
async function el(e,{tree:t,...r},i){let s=t.root.opaque.find(({text:f})=>/\b(backend|cloud|encryption)\b/.test(f));if(s)throw new qe(`${s.name} ${s.why}, and its backend cannot be left out of a copy`);
let n=new xe(t);for(let f of t.root.files){let c=f.blocks.filter(({type:d})=>d==="terraform").flatMap(({blocks:d})=>d);for(let d of c.filter(({type:p})=>Am.test(p)))n.replace(f.path,d,"")}let{edited:l}=n.
apply(),o=f=>i.progress(`checking the fix: ${f}`),u={...i,...r,workTree:t.workTree,rootDir:t.rootDir,files:new Map(Array.from(l,([f,{text:c,encoding:d}])=>[f,Buffer.from(c,d)])),isPrepared:!i.plans.length,
progress:o};try{return await Zi(async f=>(await(0,a.Hc)(await xm(u,f)))[0])}catch(f){if(f instanceof a.Ic)for(let c of e.secrets.scrub(f.output).split(`
`))o(c);throw f}}var jm=3;async function xr(e,t,r,i,s){let{detection:n,incidents:l}=await om(e,t,i,s),{plan:o}=n.matching,u=new Fh(n,l,i),f=(s.verify==="auto"?!s.plans.length:s.verify)&&!s.forbidsTerraform,
c=g=>o.secrets.scrub(g).replace(/\.$/,""),d=(g,y={})=>{let{fix:b,left:k}=g,w=l.map(j=>k.get(j)),$=l.map((j,W)=>{let E=w[W]&&{...w[W],reason:c(w[W].reason)};return Bh(u.context,r[W],j,E??b,s.command)}),
x=new Map(l.flatMap((j,W)=>k.has(j)?[]:[[j,$[W]]]));return{offer:b&&Xh(u.context,b,x,y,s),findings:$,left:new Map(w.flatMap((j,W)=>j?[[$[W],c(j.reason)]]:[]))}},p=g=>d({fix:void 0,left:new Map(l.map(y=>[
y,{reason:g,isTried:!1}]))}),h=async(g,y=1)=>{let b=g(f),{fix:k}=b;if(!k||!f)return d(b);try{return d(b,{destroys:await Sm(n,i,k,s)})}catch(w){if(w instanceof qe)return s.verify!=="auto"?p(`the fix co\
uld not be checked: ${w.message}`):d(k.doubt?g(!1):b,{obstacle:c(w.message)});if(!(w instanceof a.f))throw w;if(u.refute(Tm(k.tasks,w),w),y<jm)return h(g,y+1);let $=new Map(l.map(x=>[x,{reason:w.message,
isTried:!0}]));return d({fix:void 0,left:$})}},m,v={inCode:()=>m??=h(g=>u.inCode(g)),async usual(){if(u.withScript(f)?.fix?.stateMoves.length)return h(b=>u.withScript(b)??u.inCode(b));let g=await v.inCode(),
y=g.left.size?u.withScript(f):void 0;return y?.fix?.stateMoves.length?h(b=>u.withScript(b)??y):g}};return v}function Tm(e,t){let r=new Set(t instanceof Fi?t.objects:[]),i=e.filter(({incident:s})=>[...s.
avoidable,...s.altered].some(n=>r.has(n)));return i.length?i:e}async function Im(e,t,r,i,s){let n=await xr(e,t,r,i,s),l=await n.usual(),o=await n.inCode(),u=l.left.size?void 0:l.offer;if(u&&(!u.script||
o.left.size))return{findings:l.findings,fix:u};let[f=""]=l.left.values();return{findings:o.findings.map((c,d)=>({...c,script:u&&l.findings[d]?.script})),fix:{...u??{status:"declined",reason:f},inCode:o.
offer}}}var Xi={};(0,a.c)(Xi,{openSource:()=>Qi,secretsInSource:()=>_m});async function Qi(e,t){let r=Nm(e,t.workspace),i=(0,Mr.realpathSync)(e),s=(0,a.nc)(e)?(await Promise.resolve().then(()=>ss(require("./lazy-check-ORTY5PWU.js"))).
then(l=>l.part8)).sourceOfUnit(r,i):"none",n=(0,a.gb)((0,a.fb)(t.command));return new Di(r,Ll,typeof s=="object"?s.dir:i,new Map,{terraformWorkspace:t.terraformWorkspace,tool:n==="tofu"||n==="terrafor\
m"&&t.mode==="check"&&!t.plans.length?n:void 0,unitDir:typeof s=="object"?i:void 0})}function Nm(e,t){if(t&&(0,Y.d)(t,e)&&!(0,Y.d)((0,Mr.realpathSync)(t),(0,Mr.realpathSync)(e)))throw new a.e("its fol\
der is a symlink that leaves the work tree. Name a folder inside the repository.");return new Y.e(e,t)}function _m(e,t){let r=new a.Dc,i=t.flatMap((n,l)=>/^--?var-file=(.*)/s.exec(n)?.[1]??(/^--?var-file$/.
test(t[l-1]??"")?n:[])),s=[...[...e.workTree.list(e.rootDir).filter(n=>/\.tfvars(\.json)?$/.test(n)),...Te(e,e.rootDir)].map(n=>(0,Ir.join)(e.rootDir,n)),...i.map(n=>(0,Ir.resolve)(e.rootDir,n))].map(
n=>Ie(e,n));for(let n of e.reachedFrom(e.root)){let l=sn(e,n);for(let{block:o}of n.sites.values()){if(o.type!=="variable"||T(O(o,"sensitive")?.expr)!==!0)continue;let[u=""]=o.labels,f=O(o,"default"),c=[
process.env[`TF_VAR_${u}`],...t.map(h=>new RegExp(`^(?:--?var=)?${u}=(.*)`,"s").exec(h)?.[1])],d=c.flatMap(h=>Array.from(h?.matchAll(/"([^"]+)"/g)??[],([,m])=>m)),p=[f&&l.evaluate(f.expr),...s.map(h=>h?.
get(u)),...c,...d];r.addValue(p.filter(h=>(0,a.Rb)(h)))}}return r}0&&(module.exports={A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,S,T,U,a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z});
module.exports={...module.exports};
