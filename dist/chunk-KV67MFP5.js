var p=Object.defineProperty;var b=Object.getOwnPropertyDescriptor;var k=Object.getOwnPropertyNames;var x=Object.prototype.hasOwnProperty;var v=(t,e)=>{for(var s in e)p(t,s,{get:e[s],enumerable:!0})},g=(t,e,s,o)=>{if(e&&typeof e=="object"||typeof e=="function")for(let l of k(e))!x.call(t,l)&&l!==s&&p(t,l,{get:()=>e[l],enumerable:!(o=b(e,
l))||o.enumerable});return t};var h=t=>g(p({},"__esModule",{value:!0}),t);var B={};v(B,{a:()=>c});module.exports=h(B);var u=require("./chunk-G6CZDRHM.js"),a=require("./chunk-DQ6SIGL2.js"),m=require("./chunk-DTKYXOCK.js"),y=100;function c(t){return{locate(e,s){let{sites:o,isComplete:l}=t.
route(e),r=o.at(-1);if(!r||!l&&t.calledBy(r))return;let i=l?s&&(0,a.c)(r.block,s)||(0,a.e)(r.block):void 0;return(0,a.l)(r.file,i??r.block)},behind({module:e,name:s}){let{sites:o,isComplete:l}=t.route(
e.path),r=o.at(-1),i=l?r?t.calledBy(r):t.root:void 0,n=i?.locals.get(s);if(!i||!n)return[];let d=(0,u.c)({expr:n.attribute.expr,file:n.file,module:i,calls:o}).flatMap(({expr:f})=>(0,a.g)(f)??[]);return(0,m.j)(
d.filter(f=>/^(var|data)\./.test(f)))},expression(e,s){let o=t.siteOf(e),l=o&&(0,a.c)(o.block,s)?.expr;if(!o||!l||(0,a.b)(l).some(i=>i.kind==="template"||i.kind==="literal"&&typeof i.value=="string"))
return;let r=(0,a.m)(o.file,l);return r.length<=y&&!r.includes(`
`)?r:void 0}}}0&&(module.exports={a});
