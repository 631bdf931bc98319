(function (module, require) {
var u=Object.defineProperty;var C=Object.getOwnPropertyDescriptor;var R=Object.getOwnPropertyNames;var b=Object.prototype.hasOwnProperty;var v=(t,n)=>{for(var e in n)u(t,e,{get:n[e],enumerable:!0})},T=(t,n,e,r)=>{if(n&&typeof n=="object"||typeof n=="function")for(let o of R(n))!b.call(t,o)&&o!==e&&u(t,o,{get:()=>n[o],enumerable:!(r=C(n,
o))||r.enumerable});return t};var A=t=>T(u({},"__esModule",{value:!0}),t);var _={};v(_,{parseHookifyRule:()=>E});module.exports=A(_);var h=t=>t instanceof Error?t.message:String(t);function K(t,n){let e=Array.from({length:n.length+1},(r,o)=>o);for(let[r,o]of[...t].entries()){let s=[r+1];for(let[i,c]of[...n].entries())s.push(Math.min((s[i]??0)+1,(e[i+1]??0)+1,(e[i]??0)+(o===c?0:1)));
e=s}return e.at(-1)??0}function g(t,n){let e=t.toLowerCase().slice(0,100),[r]=n.map(o=>({candidate:o,cost:K(e,o.toLowerCase())})).sort((o,s)=>o.cost-s.cost);return r?` Did you mean "${r.candidate}"?`:
""}var y=t=>t.split(/\r\n|\r|\n/);var m=["bash","file","read","stop","prompt","all"];function M(t){let[n="",e=""]=/^\(\?([aimsux]+)\)/.exec(t)??[],r={"\\A":"(?<![^])","\\Z":"(?![^])","(?P<":"(?<","(?i:":"(?:","{,":"{0,"},o=t.slice(n.length).
replace(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?i:|\(\?P=(\w+)\)|\{,(?=\d+\})|\s|\$/gs,(s,i)=>i?`\\k<${i}>`:s.startsWith("[")?s.replace(/^(\[\^?)\](?=.)/,"$1\\]"):s==="$"&&!e.includes("m")?"(?=\\n?$\
)":e.includes("x")&&/^\s/.test(s)?"":r[s]??s);return new RegExp(o,`i${["m","s"].filter(s=>e.includes(s)).join("")}`)}function x(t){let n=M(t);return e=>n.test(e)}var O=t=>n=>!t(n),w=new Map([["regex_m\
atch",x],["not_regex_match",t=>O(x(t))],["contains",t=>n=>n.includes(t)],["not_contains",t=>n=>!n.includes(t)],["equals",t=>n=>n===t],["starts_with",t=>n=>n.startsWith(t)],["ends_with",t=>n=>n.endsWith(
t)]]);function $(t,n){let e=n.indexOf(":");if(e===-1)return;let r=n.slice(e+1).trim();t.set(n.slice(0,e).trim(),r.replace(/^"+|(?<!")"+$/g,"").replace(/^'+|(?<!')'+$/g,""))}function S(t){let n=new Map,
e=[];for(let r of t){let o=r.trim();if(!(o===""||o.startsWith("#")))if(o.startsWith("-")){let s=new Map;for(let i of o.slice(1).split(/,\s*(?=(?:field|operator|pattern|value):)/))$(s,i);e.push(s)}else
$(/^\s/.test(r)?e.at(-1)??n:n,o)}return{keys:n,items:e}}function k(t,n){let e=n&&t.get("operator")||"regex_match",r=t.get("pattern")??t.get("value"),o=w.get(e);if(!o)throw new Error(`Unknown operator \
"${e}".${g(e,[...w.keys()])}`);if(n==="")throw new Error("A condition has no field.");if(!r&&n===void 0)throw new Error("It has neither a pattern nor conditions.");if(r===void 0)throw new Error(`The c\
ondition on "${n}" has no pattern.`);return{field:n,test:o(r)}}function E(t,n){let e=y(n.trimStart()),r=e[0]?.trim()==="---"?e.findIndex((a,l)=>l>0&&a.trim()==="---"):-1,{keys:o,items:s}=S(e.slice(1,Math.
max(r,0))),i=o.get("event")||"all",c=m.find(a=>a===i.toLowerCase()),p=o.get("action")?.toLowerCase(),f=o.get("tool_matcher"),d={id:`hookify.${o.get("name")||"unnamed"}`,file:t,enabled:o.get("enabled")?.
toLowerCase()!=="false",event:c??"all",action:p==="block"?"deny":p==="ask"?"ask":"warn",tools:f&&f!=="*"?f.split("|").map(a=>a.trim()):void 0,conditions:[],message:e.slice(r+1).join(`
`).trim()};if(r===-1)return{...d,dead:"It has no front matter between two --- lines."};if(!c)return{...d,dead:`Unknown event "${i}".${g(i,m)}`};try{let a=s.length>0?s.map(l=>k(l,l.get("field")??"")):[
k(o,void 0)];return{...d,conditions:a}}catch(a){return{...d,dead:h(a)}}}0&&(module.exports={parseHookifyRule});
})
