var M=Object.defineProperty;var q=Object.getOwnPropertyDescriptor;var Q=Object.getOwnPropertyNames;var X=Object.prototype.hasOwnProperty;var ee=(e,t)=>{for(var a in t)M(e,a,{get:t[a],enumerable:!0})},te=(e,t,a,o)=>{if(t&&typeof t=="object"||typeof t=="function")for(let n of Q(t))!X.call(e,n)&&n!==a&&M(e,n,{get:()=>t[n],enumerable:!(o=q(
t,n))||o.enumerable});return e};var se=e=>te(M({},"__esModule",{value:!0}),e);var xe={};ee(xe,{a:()=>E,b:()=>G,c:()=>j,d:()=>H,e:()=>K,f:()=>J,g:()=>V,h:()=>Y,i:()=>Z});module.exports=se(xe);var s=require("./chunk-KQMHMR44.js");function j(e){let t=(0,s.wa)(e),[a,o]=[t.filter(({
isLatent:c})=>!c),t.filter(({isLatent:c})=>c)],n=e.plans.filter(({error:c})=>c),r=e.plans.flatMap(({replacements:c})=>c).filter(({status:c})=>c!=="noted"),d=[...n.length?[s.Ba`${(0,s.Da)(n.length,"roo\
t module")} could not be checked`]:[],...a.length?[s.Ba`${(0,s.Da)(a.length,"finding")}, with ${(0,s.Da)((0,s.za)(a),"avoidable loss","avoidable losses")}`]:[],...r.length?[s.Ba`${(0,s.Da)(r.length,"s\
ubnet or association is","subnets or associations are")} replaced`]:[],...o.length?[s.Ba`${(0,s.Da)(o.length,"place")} where the next edit can destroy something`]:[]];return d.length?(0,s.Ea)(d,"; "):
(0,s.Ca)(e.mode==="audit"?"No edit of a list would destroy its neighbours":"Nothing is destroyed because of order")}var ae={plan:"the plan",state:"the state",source:"the .tf files"},N=({evidence:e})=>s.Ba`Evidence: ${(0,s.Fa)(
e.map(t=>(0,s.Ca)(ae[t])))}${(0,s.Ca)(e.join()==="source"?" alone":"")}.`,D=({ignored:e})=>e?[s.Ba`${(0,s.Da)(e,"address is","addresses are")} ignored by a pattern.`]:[];function F({from:e,to:t,destroyed:a,
altered:o,loses:n},r){if(e===void 0)return[`new at ${t}`,"added","added"];if(t===void 0)return[`${e} \u2192 gone`,"removed","removed"];let d=n.length?`, ${n.join(" and ")} lost`:"",c=a?r(`${a} destroy\
ed`)+d:o?r(`${o} changed in place`):"kept";return[e===t?String(e):`${e} \u2192 ${t}`,c,"kept"]}function P(e,t){if(e.length<=t)return e;let a=e.filter(({from:n,to:r})=>n===void 0||r===void 0),o=new Set(
[...a.slice(0,t/2),...e.filter(({destroyed:n,altered:r})=>n||r)].slice(0,t));return e.filter(n=>o.has(n))}var ne={bold:1,red:31,green:32,yellow:33,cyan:36},oe={blocks:["red","BLOCK"],warns:["yellow","\
WARN"],accepted:["yellow","ACCEPTED"]},v=30,R=100;function J(e,t){let a=(r,d)=>t?`\x1B[${ne[r]}m${d}\x1B[0m`:d,o=(0,s.ya)(e),n=`${a({pass:"green",warn:"yellow",block:"red"}[o],o.toUpperCase())}: ${(0,s.Ha)(
j(e))}.`;return`${[...e.plans.flatMap(r=>re(e,r,a,t)),n].join(`
`)}
`}var V=e=>[(0,s.Ha)(e.title),(0,s.Ha)(e.remedy),...e.pins.map(t=>(0,s.Ha)(C(t))),...z(e)],C=({address:e,attribute:t,keep:a})=>s.Ba`Pin ${t} of ${e} to ${a??["its present value"]}.`,z=({suggestion:e,moves:t})=>[
e??"",t.map(s.ua).join(`
`)].filter(Boolean).flatMap(a=>["",...(0,s.f)(a).split(`
`)]);function re(e,t,a,o){let n=m=>(0,s.Ha)(m,o?$=>a("cyan",$):void 0),r=e.plans.length>1||e.mode==="audit"?[a("bold",`== ${(0,s.e)(t.name)}`)]:[];if(t.error)return[...r,`${a("red","ERROR")} ${(0,s.e)(
t.error.message)}`,""];let d=t.fix!==void 0&&t.fix.status!=="declined",c=[...e.mode==="audit"?[N(t)]:[],...t.notes,...D(t)],u=t.fix?t.fix.status==="declined"?[`No patch: ${(0,s.e)(t.fix.reason)}.`]:[n(
s.Ba`${"shiftguard fix"} can write this. ${t.fix.summary}`),...t.fix.notes.map(n)]:[],g=T(t.replacements.map(({address:m,reason:$})=>`  ${n(s.Ba`${m} ${$}`)}`)),i=t.findings.length-R;return[...r,...c.
map(n),...t.findings.slice(0,R).flatMap(m=>[...ie(m,a,n,d),""]),...i>0?[`\u2026and ${(0,s.Ha)((0,s.Da)(i,"more finding"))}; the JSON report has them all.`,""]:[],...u.length?[...u,""]:[],...g.length?[
"Other replacements, not caused by a shift:",...g,""]:[]]}var T=e=>e.length>v?[...e.slice(0,v),`  \u2026and ${e.length-v} more`]:e;function ie(e,t,a,o){let[n,r]=oe[e.status],d=P(e.members,v).map(i=>[(0,s.Ga)(
i.name),...F(i,m=>m).slice(0,2)]),c=[0,1].map(i=>Math.max(...d.map(m=>m[i]?.length??0))),u=(i,m)=>m.length?["",i,...T(m)]:[],g=[a(e.explanation),...u("Members:",d.map(i=>`  - ${i.map((m,$)=>m.padEnd(c[$]??
0)).join("   ")}`)),...u(e.isLatent?"The worst edit destroys:":"Destroyed, although still wanted:",e.avoidable.map(i=>`  - ${(0,s.Ga)(i)}`)),...u("Changed in place:",e.altered.map(i=>`  ~ ${(0,s.Ga)(i)}`)),
...u("The apply would also hit:",e.hazards.map(i=>`  - ${a(i)}`)),"",`${t("bold","Fix:")} ${a(e.remedy)}`,...T(e.pins.map(i=>`  ${a(C(i))}`)),...o?[]:z({...e,moves:[]}).slice(0,v*2),...!o&&(e.moves.length||
e.script)?["",a(s.Ba`${"--format markdown"} also prints the ${[e.script?"script":"moved blocks"]}.`)]:[]];return[`${t(n,r)} ${a(e.title)} [${e.cause}]`,...g.map(i=>i&&`  ${i}`)]}var E={name:"shiftguar\
d",version:"0.1.0",description:"Stops Terraform from destroying resources because a list changed order",license:"MIT",type:"module",keywords:["terraform","opentofu","github-action","count","for_each"],
bin:{shiftguard:"dist/cli.js"},files:["dist","action.yml","docs"],engines:{node:">=20.19"},scripts:{bundle:"tsx scripts/bundle.ts",lint:"biome check --error-on-warnings",format:"biome check --write",typecheck:"\
tsc",test:"vitest run",record:"tsx scripts/record.ts",docs:"tsx scripts/docs.ts",soak:"tsx scripts/soak.ts",bench:"tsx scripts/bench.ts"},devDependencies:{"@actions/core":"3.0.1","@actions/github":"9.\
1.1","@actions/http-client":"4.0.1","@actions/workflow-parser":"0.3.61","@biomejs/biome":"2.6.11","@grpc/grpc-js":"1.14.7","@grpc/proto-loader":"0.8.1","@msgpack/msgpack":"3.1.3","@octokit/plugin-retr\
y":"8.1.1","@octokit/plugin-throttling":"11.0.5","@octokit/rest":"22.0.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","@types/node":"20.19.43",diff:"9.0.0",esbuild:"0.28.2",execa:"9.6.1","fast-che\
ck":"4.11.1","markdown-it":"14.3.3",tinyglobby:"0.2.17",tsx:"4.23.16",typescript:"7.1.2",vitest:"4.1.12","web-tree-sitter":"0.27.2",yaml:"2.9.1"}};function G(e){return(0,s.g)({schemaVersion:1,mode:e.mode,
verdict:(0,s.ya)(e),plans:e.plans.map(t=>({name:t.name,verdict:(0,s.xa)(t),evidence:t.evidence,error:t.error?.message,findings:t.findings.map(le),otherReplacements:t.replacements.map(({address:a,reason:o,
status:n})=>({address:a,reason:(0,s.Ha)(o),status:n})),ignored:t.ignored,notes:t.notes.map(a=>(0,s.Ha)(a)),fix:t.fix&&de(t.fix)}))})}var le=e=>({id:e.id,cause:e.cause,confidence:e.confidence,latent:e.
isLatent,status:e.status,title:(0,s.Ha)(e.title),explanation:(0,s.Ha)(e.explanation),remedy:(0,s.Ha)(e.remedy),hazards:e.hazards.map(t=>(0,s.Ha)(t)),triggers:e.triggers,locations:e.locations,blocks:e.
blocks,avoidable:e.avoidable,altered:e.altered,intended:e.intended,keys:Object.fromEntries(e.keys),members:e.members.map(({name:t,from:a,to:o,destroyed:n})=>({name:t,from:a??null,to:o??null,destroyed:n})),
pins:e.pins.map(({address:t,attribute:a,keep:o,planned:n})=>({address:t,attribute:a,keep:o??null,planned:n??null})),edits:e.forecasts.map(({edit:t,destroys:a})=>({edit:(0,s.Ha)(t),destroys:a})),suggestion:e.
suggestion,moved:e.moves,script:e.script}),de=e=>e.status==="declined"?e:{status:e.status,summary:(0,s.Ha)(e.summary),notes:e.notes.map(t=>(0,s.Ha)(t)),patch:e.patch?.toString(),moved:e.moves,script:e.
script},I=e=>(e.match(/`+/g)??[]).reduce((t,a)=>Math.max(t,a.length),0);function ce(e){let t="`".repeat(I(e)+1),a=t.length>1||/^ | $/.test(e)||!e?" ":"";return`${t}${a}${e}${a}${t}`}var p=e=>(0,s.Ha)(
e,ce),me=e=>`| ${e.map(t=>t.replace(/(\\*)\|/g,"$1$1\\|")).join(" | ")} |`,A=(e,t)=>[e,e.map(()=>"---"),...t].map(me).join(`
`);function L(e,t){let a="`".repeat(Math.max(3,I(t)+1));return`${a}${e}
${(0,s.f)(t.replace(/\n$/,""))}
${a}`}var w=(e,t)=>`<details><summary>${e}</summary>

${t}

</details>`;function k(e,t){let a=e.length>t?[`\u2026and ${p((0,s.Da)(e.length-t,"more","more"))}`]:[];return[...e.slice(0,t).map(p),...a].map(o=>`- ${o}`).join(`
`)}var pe=e=>[...e].slice(0,60).join("").replace(/[^A-Za-z0-9 .,/-]/gu,t=>`#${t.codePointAt(0)};`);function he(e){let t=(o,n)=>[`  subgraph ${n}`,...e.filter(r=>r[o]!==void 0).sort((r,d)=>(r[o]??0)-(d[o]??
0)).map(r=>`    ${o}${r[o]}["${r[o]} \xB7 ${pe(r.name)}"]`),"  end"],a=e.filter(({from:o,to:n})=>o!==void 0&&n!==void 0).map(({from:o,to:n,destroyed:r})=>`  from${o} ${r?"== rebuilt ==>":"-->"} to${n}`);
return L("mermaid",["flowchart LR",...t("from","Today"),...t("to","Planned"),...a].join(`
`))}var ue=10,S=({status:e})=>({blocks:"\u26D4",warns:"\u26A0\uFE0F",accepted:"\u2611\uFE0F"})[e],y=e=>e===void 0?"(sensitive)":p(s.Ba`${e}`);function x(e,t,a,o,n=""){if(!a)return[];let r=t!=="diff"||
L(t,a).includes(a.replace(/\n$/,""));return a.length<=o.code&&r?[w(e,n+L(t,a))]:(o.omissions.add(e.replace(/<\/?code>/g,"`").replace(/^./,d=>d.toLowerCase())),[])}var O=(e,t)=>x("The <code>moved</code\
> blocks","hcl",e.map(s.ua).join(`

`),t),B=(e,t)=>x("The state-move script","bash",e,t);function ge(e,t){return e?e.status==="declined"?[p(s.Ba`No patch is offered: ${e.reason}`)]:[p(e.summary),...e.notes.length?[k(e.notes,10)]:[],...x(
"The patch","diff",e.patch?.toString(),t,"Save it as a file and run `git apply` on it, or run `shiftguard fix --write`.\n\n"),...O(e.moves,t),...B(e.script,t)]:[]}function fe(e,t,a,o){let{members:n,pins:r,
forecasts:d,hazards:c}=e,u=P(n,t.rows),g=[u.length>0&&A(["Member","Position","Planned","With stable keys"],u.map(h=>[y(h.name),...F(h,l=>`**${l}**`)])),r.length>0&&A(["Resource","Argument","Planned","\
Pin to"],r.slice(0,t.rows).map(h=>[y(h.address)+(h.isNew?" (new)":""),y(h.attribute),y(h.planned),y(h.keep)])),d.length>1&&A(["Edit","Destroys needlessly"],d.map(({edit:h,destroys:l})=>[p(h),String(l.
length)]))].filter(h=>h!==!1);(u.length<n.length||r.length>t.rows)&&t.omissions.add("some table rows");let i=(h,l)=>(l.length>t.listed&&t.omissions.add("some addresses"),l.length&&t.listed?[`${h}

${k(l.map(f=>s.Ba`${f}`),t.listed)}`]:[]),m=[...i(e.isLatent?"Destroyed by the worst edit:":"Destroyed, although still wanted:",e.avoidable),...i("Changed in place:",e.altered),...i("Meant to go:",e.intended)],
$=n.length>1&&n.length<=ue&&t.code>2e3;return[p(e.explanation),...g,...c.length?[`**The apply would also hit:**

${k(c,10)}`]:[],`**Fix:** ${p(e.remedy)}`,...o,...a?[]:[...x("The suggested <code>for_each</code>","hcl",e.suggestion,t),...O(e.moves,t),...B(e.script,t)],...m.length?[w(`Affected resources (${e.avoidable.
length+e.altered.length})`,m.join(`

`))]:[],...$?[w("Old and new positions",he(n))]:[]]}var b=Number.POSITIVE_INFINITY,$e=[{rows:30,listed:b,code:b,told:b,named:b},{rows:20,listed:50,code:45e3,told:b,named:b},{rows:12,listed:20,code:15e3,
told:200,named:2e3},{rows:12,listed:20,code:15e3,told:10,named:100},{rows:12,listed:10,code:6e3,told:3,named:50},{rows:6,listed:0,code:0,told:1,named:10},{rows:0,listed:0,code:0,told:0,named:0}],_={pass:"\
\u2705",warn:"\u26A0\uFE0F",block:"\u26D4"};function H(e,t={}){let a="";for(let o of $e)if(a=be(e,o,t),Buffer.byteLength(a)<=(t.limit??b))break;return a}function be(e,t,{label:a,elsewhere:o}){let n={...t,
omissions:new Set},r=(0,s.wa)(e),[d]=r.length===1&&e.plans.length===1&&e.mode==="check"?r:[],c=new Set(r.slice(0,t.told)),u=new Set(r.slice(0,t.named)),g=f=>(0,s.xa)(f)==="pass"&&e.plans.length>1&&!f.
replacements.length,i=e.plans.filter(f=>!g(f)),m=i.slice(0,t.named);c.size<r.length&&n.omissions.add(`the details of ${p((0,s.Da)(r.length-c.size,"finding"))}`),m.length<i.length&&n.omissions.add(p((0,s.Da)(
i.length-m.length,"root module")));let $=(0,s.ya)(e)==="block",h=[d&&(d.status==="blocks"||!$)?`### ${S(d)} ${p(d.title)}`:`### ${_[(0,s.ya)(e)]} ${p(j(e))}`,...m.flatMap(f=>ve(e,f,n,{only:d,told:c,named:u}))],
l=e.plans.filter(g);return l.length&&h.push(p(s.Ba`No findings in ${(0,s.Fa)(l.map(({name:f})=>f),5)}.`)),n.omissions.size&&h.push(`Left out here: ${p((0,s.Fa)([...n.omissions].map(s.Ca),9))}. ${p(o??
s.Ba`${"--format json"} gives everything.`)}`),`${[...h,...ye(e,a)].join(`

`)}
`}function ve(e,t,a,o){let n=e.plans.length>1,r=n?[`#### ${_[(0,s.xa)(t)]} ${p(s.Ba`${t.name}`)}`]:[];if(t.error)return[...r,p(s.Ba`It could not be checked, so it does not pass: ${t.error.message}`)];
let d=t.findings.filter(l=>o.told.has(l)),c=t.findings.filter(l=>!o.told.has(l)&&o.named.has(l)),u=t.fix!==void 0&&t.fix.status!=="declined",g=d.length?ge(t.fix,a):[],i=t.findings.length===1,m=t.replacements.
map(({address:l,reason:f})=>s.Ba`${l} ${f}`),$=t.replacements.some(({status:l})=>l!=="noted"),h=k(m,Math.min(Math.max(a.listed,3),100));return[...r,...[...e.mode==="audit"?[N(t)]:[],...t.notes,...D(t)].
map(p),...d.flatMap(l=>[...l===o.only?[]:[`${n?"#####":"####"} ${S(l)} ${p(l.title)}`],...fe(l,a,u&&!l.isLatent,i?g:[])]),...c.length?[c.map(l=>`- ${S(l)} ${p(s.Ba`${l.title}: ${l.avoidable[0]??l.blocks[0]??
""}`)}`).join(`
`)]:[],...i||!g.length?[]:[`${n?"#####":"####"} One fix for all of these`,...g],...m.length?$?[`With \`fail-on: any-replacement\`, these count too:

${h}`]:[w(`Other replacements, not caused by a shift (${m.length})`,h)]:[]]}function ye(e,t){let a=e.plans.flatMap(({findings:o,replacements:n})=>[...o,...n]).map(({status:o})=>o);return t?a.includes(
"blocks")?t.isSet?[p(s.Ba`The label ${t.name} accepts only what was found when it was set. To accept this too, remove the label and add it again.`)]:[p(s.Ba`Meant to do this? Add the label ${t.name}.`)]:
a.includes("accepted")?[p(s.Ba`Accepted with the label ${t.name}, so the merge is not blocked.`)]:[]:[]}var U={"index-shift":["An object's identity turns up at another position, so Terraform rebuilds \
it.","Use stable for_each keys and moved blocks."],"derived-value":["A range is computed from the number or order of members.","Pin the present ranges."],rekeyed:["The same object is deleted under one\
 address and created under another.","Add moved blocks."],"unknown-value":["A replace-forcing argument is unknown, although what it points at survives.","Make the value known at plan time."],"position\
al-pick":["A resource takes whatever comes first, and the first can change.","Pick by key."],"reordered-list":["A replace-forcing list holds the same members in a new order.","Restore the order."]},we=25e3;
function K(e){let t=s.ia.map(n=>({id:n,shortDescription:{text:`Resources are destroyed by ${s.Aa[n]}`},fullDescription:{text:U[n][0]},help:{text:U[n][1]}})),a=e.plans.flatMap(({name:n,error:r})=>r?[{level:"\
error",message:{text:W(`${n}: ${r.message}`)}}]:[]),o={tool:{driver:{name:"shiftguard",version:E.version,rules:t}},invocations:[{executionSuccessful:!a.length,toolExecutionNotifications:a}],results:e.
plans.flatMap(n=>n.findings.map(r=>ke(n,r))).slice(0,we)};return(0,s.g)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[o]})}var W=e=>e.replace(/\]\(/g,"\\](");function ke(e,t){
let{file:a,line:o}=t.locations[0]??{file:e.anchor,line:1},n=a.split("/").map(encodeURIComponent).join("/");return{ruleId:t.cause,level:t.status==="blocks"?"error":"warning",message:{text:W((0,s.Ha)([...t.
title,". ",...t.explanation," ",...t.remedy]))},locations:[{physicalLocation:{artifactLocation:{uri:n},region:{startLine:o}}}],partialFingerprints:{"shiftguard/v1":t.id}}}var Y=["shift","any-replaceme\
nt","never"],Z=["auto","plan","source"];0&&(module.exports={a,b,c,d,e,f,g,h,i});
