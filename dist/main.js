var O=Object.create;var $=Object.defineProperty;var E=Object.getOwnPropertyDescriptor;var N=Object.getOwnPropertyNames;var C=Object.getPrototypeOf,R=Object.prototype.hasOwnProperty;var I=(t,e,a,o)=>{if(e&&typeof e=="object"||typeof e=="function")for(let r of N(e))!R.call(t,r)&&r!==a&&$(t,r,{get:()=>e[r],enumerable:!(o=E(e,r))||o.enumerable});return t};var F=(t,e,a)=>(a=t!=null?O(C(t)):{},I(e||!t||!t.__esModule?$(a,"default",{value:t,enumerable:!0}):a,t));var c=require("./chunk-ZHSC5QLK.js"),z=require("./chunk-VAUP25Y2.js"),A=require("./chunk-GZBTPQNL.js"),d=require("./chunk-LDYOYV2H.js"),f=require("./chunk-6CKRN52V.js"),l=require("./chunk-DTKYXOCK.js"),
y=require("node:fs"),k=require("node:util"),w=require("node:fs"),T=require("node:path"),s=require("node:fs"),L=["check","audit","fix"],P=["text","markdown","json","sarif"],j={dir:{type:"string",multiple:!0},
format:{type:"string"},"fail-on":{type:"string"},ignore:{type:"string",multiple:!0},evidence:{type:"string"},write:{type:"boolean"},"in-code":{type:"boolean"},script:{type:"string"},verify:{type:"bool\
ean"},"terraform-cmd":{type:"string"},"plan-args":{type:"string"},concurrency:{type:"string"},help:{type:"boolean",short:"h"},version:{type:"boolean",short:"v"}},W={format:"check audit","fail-on":"che\
ck audit",evidence:"audit",write:"fix","in-code":"fix",script:"fix"};function M(t){let e=t.indexOf("--plan-args"),a=e>=0&&e+1<t.length?t.toSpliced(e,2,`--plan-args=${t[e+1]}`):t;try{return(0,k.parseArgs)(
{args:a,options:j,allowPositionals:!0})}catch(o){throw new f.a(`${(0,f.c)(o).split(". ")[0]}. See shiftguard --help.`)}}function _(t){let{values:e,positionals:a}=M(t),[o,...r]=a;if(e.version)return"ve\
rsion";if(e.help||o==="help")return"help";if(o===void 0)throw new f.a("A command is needed: check, audit or fix. See shiftguard --help.");let i=(0,d.ea)(o,L,"The command"),n=Object.entries(W).find(([m,
p])=>m in e&&!p.includes(i));if(n)throw new f.a(`--${n[0]} does not go with ${i}. See shiftguard --help.`);return{command:i,format:(0,d.ea)(e.format??"text",P,"--format"),write:e.write??!1,inCode:e["i\
n-code"]??!1,script:e.script,settings:{mode:i==="audit"?"audit":"check",plans:r,dirs:e.dir??[],failOn:(0,d.ea)(e["fail-on"]??"shift",c.i,"--fail-on"),ignore:e.ignore??[],command:e["terraform-cmd"]??"t\
erraform",planArgs:(0,d.da)(e["plan-args"]??"","--plan-args"),initArgs:[],terraformWorkspace:void 0,verify:e.verify??!1,evidence:(0,d.ea)(e.evidence??"auto",c.j,"--evidence"),concurrency:(0,d.fa)(e.concurrency??
"4","--concurrency")}}}function B(t){let e=r=>`${r}.shiftguard-${process.pid}`,a=[],o="";try{for(let{path:r,before:i,after:n,mode:m}of t){if(o=r,!(i?(0,s.existsSync)(r)&&(0,s.readFileSync)(r).equals(i):
!(0,s.lstatSync)(r,{throwIfNoEntry:!1})))throw new f.a(`${r} changed meanwhile, so nothing was written. Run the fix again.`);(0,s.writeFileSync)(e(r),n,{flag:"wx"}),(m||i)&&(0,s.chmodSync)(e(r),m??(0,s.statSync)(
r).mode)}for(let r of t)o=r.path,(0,s.renameSync)(e(r.path),r.path),a.push(r)}catch(r){for(let{path:i,before:n}of a)n?(0,s.writeFileSync)(i,n):(0,s.rmSync)(i);for(let{path:i}of t)(0,s.existsSync)(e(i))&&
(0,s.rmSync)(e(i));throw r instanceof f.a?r:new f.a(`${o} cannot be written (${(0,f.d)(r)}), so nothing was changed. Check the path and its permissions.`)}}var h={pass:0,block:1,error:2,declined:3};async function D({
write:t,script:e},a,o){let r=(...u)=>o.err(u.map(b=>`${b}
`).join("")),i=await(await Promise.resolve().then(()=>F(require("./fix-S4U2EXFQ.js")))).fix(a);if(!i)return r("Nothing to fix: no list edit in this plan, or after it, destroys its neighbours."),h.pass;
let{report:n,findings:m}=i;if(n.status==="declined")return r(`shiftguard: no fix was made, and nothing was changed: ${(0,l.a)(n.reason)}.`,"","By hand:",...m.flatMap(u=>["",...(0,c.f)(u)])),r("","Then\
 plan again, and run shiftguard check on the new plan."),h.declined;let p=i.fix?.changes??[];if(n.script&&p.length&&t&&!e)throw new f.a("This fix is a patch and state moves together, and either alone \
destroys things. Add --script FILE. Nothing was changed.");let v=[...t?p:[],...e&&n.script?[G((0,T.resolve)(e),n.script)]:[]];B(v);let x=n.patch??(e||p.length?void 0:n.script);return x&&o.out(o.isTerminal?
(0,l.b)(x.toString()):x),r((0,d.g)(n.summary),...n.notes.map(u=>(0,d.g)(u))),v.length&&r(`Wrote ${(0,l.a)(v.map(({path:u})=>p.find(b=>b.path===u)?.name??e).join(", "))}.`),n.script&&p.length&&!e&&r("T\
he patch needs its state moves: add --script FILE to get them."),p.length&&!t&&r("No source file was changed. Add --write to apply the patch."),h.pass}function G(t,e){let a=(0,w.existsSync)(t)?(0,w.readFileSync)(
t):void 0;if(a?.length&&!a.includes("Written by shiftguard"))throw new f.a(`${t} exists and is not one of our scripts. Name another file.`);return{path:t,before:a,after:Buffer.from(e),mode:493}}var H=`\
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
  --script FILE        fix: where to put the state moves, if those are the remedy
  --verify             Plan the fix in a private copy before offering it
  --terraform-cmd CMD  terraform (default), tofu or terragrunt
  --plan-args ARGS     Further arguments for the plan: --plan-args="-var-file=prod.tfvars"
  --concurrency N      How many root modules to plan at once (default 4)
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 pass or warn, 1 block, 2 error, 3 fix declined.
`;async function q(t,e){try{let a=_(t);if(typeof a=="string")return e.out(a==="help"?H:`${c.a.version}
`),h.pass;let o={...a.settings,stdin:e.stdin,progress:r=>e.err(`> ${(0,l.a)(r)}
`)};return a.command==="fix"?await D(a,o,e):await K(a,o,e)}catch(a){let o=a instanceof f.a?"":"an unexpected error, please report it: ";return e.err(`shiftguard: ${o}${(0,l.b)((0,f.c)(a))}
`),h.error}}async function K({format:t},e,a){let o=await(0,c.h)(e),r=o.plans.filter(({error:i})=>i);if(r.length<o.plans.length){let i={text:()=>(0,c.g)(o,a.hasColour),markdown:()=>(0,c.d)(o),json:()=>(0,c.b)(
o),sarif:()=>(0,c.e)(o)};a.out(i[t]())}for(let{name:i,error:n}of r)a.err(`shiftguard: ${(0,l.a)(i)}: ${(0,l.b)(`${n?.message}
${n?.detail}`.trim())}
`);return r.length?h.error:(0,A.c)(o)==="block"?h.block:h.pass}var{env:g}=process,S=(0,y.fstatSync)(1).isCharacterDevice()&&process.stdout.isTTY===!0;function U(t){if(S){process.stdout.write(t);return}
for(let e=Buffer.from(t);e.length;)try{e=e.subarray((0,y.writeSync)(1,e))}catch(a){if((0,f.d)(a)==="EPIPE")return;if((0,f.d)(a)!=="EAGAIN")throw a;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),
0,0,1)}}process.exitCode=h.error,q(process.argv.slice(2),{stdin:{[Symbol.asyncIterator]:()=>process.stdin[Symbol.asyncIterator]()},out:U,err:t=>process.stderr.write(t),isTerminal:S,hasColour:!g.NO_COLOR&&
(g.FORCE_COLOR?g.FORCE_COLOR!=="0":S&&g.TERM!=="dumb")}).then(t=>{process.exitCode=t});
