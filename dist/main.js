var E=Object.create;var k=Object.defineProperty;var C=Object.getOwnPropertyDescriptor;var N=Object.getOwnPropertyNames;var O=Object.getPrototypeOf,R=Object.prototype.hasOwnProperty;var I=(a,e,t,s)=>{if(e&&typeof e=="object"||typeof e=="function")for(let i of N(e))!R.call(a,i)&&i!==t&&k(a,i,{get:()=>e[i],enumerable:!(s=C(e,i))||s.enumerable});return a};var F=(a,e,t)=>(t=a!=null?E(O(a)):{},I(e||!a||!a.__esModule?k(t,"default",{value:a,enumerable:!0}):t,a));var n=require("./chunk-S55ELBCU.js"),S=require("./chunk-UCCBRBCD.js"),r=require("./chunk-NVQQ3LQ7.js"),m=require("node:fs"),$=require("node:util"),g=require("node:fs"),A=require("node:path"),c=require("node:fs"),
L=["check","audit","fix"],P=["text","markdown","json","sarif"],j={dir:{type:"string",multiple:!0},format:{type:"string"},"fail-on":{type:"string"},ignore:{type:"string",multiple:!0},evidence:{type:"st\
ring"},write:{type:"boolean"},"in-code":{type:"boolean"},script:{type:"string"},verify:{type:"boolean"},"terraform-cmd":{type:"string"},"plan-args":{type:"string"},"init-args":{type:"string"},workspace:{
type:"string"},concurrency:{type:"string"},help:{type:"boolean",short:"h"},version:{type:"boolean",short:"v"}},M={format:"check audit","fail-on":"check audit",evidence:"audit",write:"fix","in-code":"f\
ix",script:"fix"};function W(a){let e=[];for(let t of a)/^--(plan|init)-args$/.test(e.at(-1)??"")?e.push(`${e.pop()}=${t}`):e.push(t);try{return(0,$.parseArgs)({args:e,options:j,allowPositionals:!0})}catch(t){
throw new r.e(`${(0,r.g)(t).split(". ")[0]}. See shiftguard --help.`)}}function D(a){let{values:e,positionals:t}=W(a),[s,...i]=t;if(e.version)return"version";if(e.help||s==="help")return"help";if(s===
void 0)throw new r.e("A command is needed: check, audit or fix. See shiftguard --help.");let o=(0,r.db)(s,L,"The command"),d=Object.entries(M).find(([f,y])=>f in e&&!y.includes(o));if(d)throw new r.e(
`--${d[0]} does not go with ${o}. See shiftguard --help.`);return{command:o,format:(0,r.db)(e.format??"text",P,"--format"),write:e.write??!1,inCode:e["in-code"]??!1,script:e.script,settings:{mode:o===
"audit"?"audit":"check",plans:i,dirs:e.dir??[],isDirExact:o==="fix",failOn:(0,r.db)(e["fail-on"]??"shift",n.m,"--fail-on"),ignore:e.ignore??[],command:e["terraform-cmd"]??"terraform",planArgs:(0,r.cb)(
e["plan-args"]??"","--plan-args"),initArgs:(0,r.cb)(e["init-args"]??"","--init-args"),terraformWorkspace:e.workspace?.trim()||void 0,verify:e.verify??!1,evidence:(0,r.db)(e.evidence??"auto",n.n,"--evi\
dence"),concurrency:(0,r.eb)(e.concurrency??"4","--concurrency")}}}function _(a){let e=i=>`${i}.shiftguard-${process.pid}`,t=[],s="";try{for(let{path:i,before:o,after:d,mode:f}of a){if(s=i,!(o?(0,c.existsSync)(
i)&&(0,c.readFileSync)(i).equals(o):!(0,c.lstatSync)(i,{throwIfNoEntry:!1})))throw new r.e(`${i} changed meanwhile, so nothing was written. Run the fix again.`);(0,c.writeFileSync)(e(i),d,{flag:"wx"}),
(f||o)&&(0,c.chmodSync)(e(i),f??(0,c.statSync)(i).mode)}for(let i of a)s=i.path,(0,c.renameSync)(e(i.path),i.path),t.push(i)}catch(i){for(let{path:o,before:d}of t)d?(0,c.writeFileSync)(o,d):(0,c.rmSync)(
o);for(let{path:o}of a)(0,c.existsSync)(e(o))&&(0,c.rmSync)(e(o));throw i instanceof r.e?i:new r.e(`${s} cannot be written (${(0,r.h)(i)}), so nothing was changed. Check the path and its permissions.`)}}
var p={pass:0,block:1,error:2,declined:3};async function B({write:a,script:e,inCode:t},s,i){let o=(...h)=>i.err(h.map(x=>`${x}
`).join("")),d=await(await Promise.resolve().then(()=>F(require("./lazy-commands-B46YFJ2Y.js"))).then(h=>h.part2)).fix(s,t);if(!d)return o("Nothing to fix: no list edit in this plan, or after it, dest\
roys its neighbours."),p.pass;let{report:f,left:y,isPartial:T}=d;if(f.status==="declined")return o(`shiftguard: no fix was made, and nothing was changed: ${(0,r.i)(f.reason)}.`,"",...T?["The other fin\
dings can be mended. Leave these out with --ignore to get that fix.",""]:[],"By hand:",...y.flatMap(h=>["",...(0,n.j)(h)])),o("","Then plan again, and run shiftguard check on the new plan."),p.declined;
let l=f.files;if(f.script&&l.length&&a&&!e)throw new r.e(`This fix is a patch and state moves together, and either alone destroys things. Add --script FILE${f.inCode?", or --in-code for a fix without \
state moves":""}. Nothing was changed.`);let w=[...a?l:[],...e&&f.script?[G((0,A.resolve)(e),f.script)]:[]];_(w);let v=f.patch??(e||l.length?void 0:f.script);return v&&i.out(i.isTerminal?(0,r.j)(v.toString()):
v),o((0,r.u)(f.summary),...[...f.notes,...(0,n.c)(f)].map(h=>(0,r.u)(h))),w.length&&o(`Wrote ${(0,r.i)(w.map(({path:h})=>l.find(x=>x.path===h)?.name??e).join(", "))}.`),f.script&&l.length&&!e&&o("The \
patch needs its state moves: add --script FILE to get them."),l.length&&!a&&o("No source file was changed. Add --write to apply the patch."),p.pass}function G(a,e){let t=(0,g.existsSync)(a)?(0,g.readFileSync)(
a):void 0;if(t?.length&&!t.includes("Written by shiftguard"))throw new r.e(`${a} exists and is not one of our scripts. Name another file.`);return{path:a,before:t,after:Buffer.from(e),mode:493}}var H=`\
shiftguard stops Terraform from destroying resources because a list changed order.

Usage:
  shiftguard check [PLAN...]            What does this plan destroy needlessly?
  shiftguard audit [PLAN_OR_STATE...]   What would the next edit destroy?
  shiftguard fix   [PLAN]               Print a patch that destroys nothing

A plan is the output of \`terraform show -json\`, a saved plan, a glob, or - for
standard input. With no plan, Terraform is run in --dir.

Options:
  --dir DIR            The root module, whose source gives locations and the patch.
                       May be a glob, and may be repeated
  --format FORMAT      check, audit: text (default), markdown, json or sarif
  --fail-on WHEN       check, audit: shift (default), any-replacement or never
  --ignore PATTERN     Leave out addresses that match; * stands for anything.
                       May be repeated
  --evidence KIND      audit without a file: auto (default), plan or source
  --write              fix: apply the patch
  --in-code            fix: only a remedy that needs no state moves; decline otherwise
  --script FILE        fix: where to put the state moves, if those are the remedy
  --verify             Plan the fix in a private copy before offering it
  --terraform-cmd CMD  terraform (default), tofu or terragrunt
  --plan-args ARGS     Further arguments for the plan: --plan-args="-var-file=prod.tfvars"
  --init-args ARGS     Further arguments for init: --init-args="-backend-config=prod.hcl"
  --workspace NAME     The Terraform workspace to plan in. It has to exist
  --concurrency N      How many root modules to plan at once (default 4)
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 pass or warn, 1 block, 2 error, 3 fix declined.
`;async function q(a,e){try{let t=D(a);if(typeof t=="string")return e.out(t==="help"?H:`${n.a.version}
`),p.pass;let s={...t.settings,stdin:e.stdin,progress:i=>e.err(`> ${(0,r.i)(i)}
`)};return t.command==="fix"?await B(t,s,e):await K(t,s,e)}catch(t){let s=t instanceof r.e?"":"an unexpected error, please report it: ";return e.err(`shiftguard: ${s}${(0,r.j)((0,r.g)(t))}
`),p.error}}async function K({format:a},e,t){let s=await(0,n.l)(e),i=s.plans.filter(({error:o})=>o);if(s.plans.some(({error:o,findings:d})=>!o||d.length)){let o={text:()=>(0,n.k)(s,t.hasColour),markdown:()=>(0,n.h)(
s),json:()=>(0,n.d)(s),sarif:()=>(0,n.i)(s)};t.out(o[a]())}for(let{name:o,error:d}of i)t.err(`shiftguard: ${(0,r.i)(o)}: ${(0,r.j)(`${d?.message}
${d?.detail}`.trim())}
`);return i.length?p.error:(0,S.c)(s)==="block"?p.block:p.pass}var{env:u}=process,b=(0,m.fstatSync)(1).isCharacterDevice()&&process.stdout.isTTY===!0;function U(a){if(b){process.stdout.write(a);return}
for(let e=Buffer.from(a);e.length;)try{e=e.subarray((0,m.writeSync)(1,e))}catch(t){if((0,r.h)(t)==="EPIPE")return;if((0,r.h)(t)!=="EAGAIN")throw t;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),
0,0,1)}}process.exitCode=p.error,q(process.argv.slice(2),{stdin:{[Symbol.asyncIterator]:()=>process.stdin[Symbol.asyncIterator]()},out:U,err:a=>process.stderr.write(a),isTerminal:b,hasColour:!u.NO_COLOR&&
(u.FORCE_COLOR?u.FORCE_COLOR!=="0":b&&u.TERM!=="dumb")}).then(a=>{process.exitCode=a});
