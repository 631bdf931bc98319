(function (module, require) {
var re=Object.create;var C=Object.defineProperty;var te=Object.getOwnPropertyDescriptor;var ne=Object.getOwnPropertyNames;var ie=Object.getPrototypeOf,ae=Object.prototype.hasOwnProperty;var q=(n,r)=>()=>{try{return r||n((r={exports:{}}).exports,r),r.exports}catch(t){throw r=0,t}},fe=(n,r)=>{for(var t in r)C(n,t,{get:r[t],enumerable:!0})},J=(n,r,t,e)=>{if(r&&typeof r=="object"||typeof r==
"function")for(let o of ne(r))!ae.call(n,o)&&o!==t&&C(n,o,{get:()=>r[o],enumerable:!(e=te(r,o))||e.enumerable});return n};var oe=(n,r,t)=>(t=n!=null?re(ie(n)):{},J(r||!n||!n.__esModule?C(t,"default",{value:n,enumerable:!0}):t,n)),le=n=>J(C({},"__esModule",{value:!0}),n);var z=q((Oe,M)=>{"use strict";var ue=["||","&&",";;&",";;",";&","|&","<(",">(","<<<","<<-","<<",">>",">&",">|","&>>","&>","<&","<>","&",";","(",")","|","<",">"],B=/[\n\r\u2028\u2029]/,se=/[\s#!"$&'():;<=>@\\^`|~]/g;
M.exports=function(r){var t=!1;return r.map(function(e){if(t&&typeof e=="string"&&B.test(e))throw new TypeError("a token after a `comment` must not contain line terminators");if(e==="")return"''";if(e&&
typeof e=="object"){if("op"in e&&e.op==="glob"){if(typeof e.pattern!="string")throw new TypeError("glob token requires a string `pattern`");if(B.test(e.pattern))throw new TypeError("glob `pattern` mus\
t not contain line terminators");return e.pattern===""?"''":e.pattern.replace(se,"\\$&")}if("op"in e&&typeof e.op=="string"){if(ue.indexOf(e.op)<0)throw new TypeError("invalid `op` value: "+JSON.stringify(
e.op));return e.op.replace(/[\s\S]/g,"\\$&")}if("comment"in e&&typeof e.comment=="string"){if(B.test(e.comment))throw new TypeError("`comment` must not contain line terminators");return t=!0,"#"+e.comment}
throw new TypeError("unrecognized object token shape")}return/'/.test(e)&&/!/.test(e)?"'"+e.replace(/'/g,`'"'"'`)+"'":/["\s\\]/.test(e)&&!/'/.test(e)?"'"+e+"'":/["'\s]/.test(e)?'"'+e.replace(/(["\\$`])/g,
"\\$1")+'"':String(e).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g,"$1\\$2")}).join(" ")}});var X=q((Ie,Z)=>{"use strict";var K="(?:"+["\\|\\|","\\&(?:\\&|>>?)",";;\\&?","[;|]\\&","\\<\\(","\\<\\<\\<","\\<\\<-","\\<\\<(?!\\()",">>",">[&|(]","<[&>]","[&;()|<>]"].join("|")+")",H=new RegExp("^"+
K+"$"),P="|&;()<> \\t",pe="'([^']*?)'",Y="(?:\\\\[\\s\\S]|[^\\\\'])*?",V="\\$'"+Y+"'",$=new RegExp("\\$'"+Y+"(?:(')|\\\\?$)","g"),he="abeEfnrtv",ge=`\x07\b\x1B\x1B\f
\r	\v`,ve=/^#$/,L="'",W='"',w="$",x="",de=4294967296;for(U=0;U<4;U++)x+=(de*Math.random()).toString(16);var U,xe=new RegExp("^"+x);function Ee(n,r){for(var t=r.lastIndex,e=[],o;o=r.exec(n);)e[e.length]=
o,r.lastIndex===o.index&&(r.lastIndex+=1);return r.lastIndex=t,e}function me(n,r,t){var e=typeof n=="function"?n(t):n[t];return typeof e>"u"&&t!=""?e="":typeof e>"u"&&(e="$"),typeof e=="object"?r+x+JSON.
stringify(e)+x:r+e}var Ae=/\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;function ce(n,r){var t=r.charAt(0);if(t==="c"){var e=r.charAt(1);return e===
"?"?"\x7F":String.fromCharCode(e.charCodeAt(0)&31)}if(t==="x"||t==="u"||t==="U"){var o=parseInt(r.slice(1),16);return o>1114111?n:String.fromCharCode.apply(null,o>65535?[55232+(o>>10),56320+(o&1023)]:
[o])}if(t>="0"&&t<="7")return String.fromCharCode(parseInt(r,8)&255);var s=he.indexOf(r);return s<0?r:ge.charAt(s)}function we(n){return n.replace(Ae,ce).split("\0")[0]}function Se(n,r){return $.lastIndex=
r,!!$.exec(n)[1]}function Ce(n,r,t){t||(t={});var e=t.escape||"\\",o=t.splitUnquoted===!0?` 	
`:typeof t.splitUnquoted=="string"?t.splitUnquoted:"",s="(\\"+e+`['"$\\`+e+P+"]|\\$\\$|\\$(?!"+V.slice(2)+`)|[^\\s'"$`+P+"])+",m='"(?:\\'+e+'[\\s\\S]|[^"\\'+e+'])*"',A=new RegExp(["("+K+")","("+V+"|"+
s+"|"+m+"|"+pe+")+"].join("|"),"g"),E=Ee(n,A);if(E.length===0)return[];r||(r={});var D=!1;return E.map(function(d){var i=d[0];if(!i||D)return;if(H.test(i))return{op:i};var g=!1,O=!1,l="",p=[],I=!1,h=null,
T=!1,a;function Q(){a+=1;var u,c,_=i.charAt(a);if(_==="{"){if(a+=1,i.charAt(a)==="}")throw new Error("Bad substitution: "+i.slice(a-2,a+1));var S=1;for(u=a;S>0&&u<i.length;)i.charAt(u)==="{"&&i.charAt(
u-1)==="$"?S+=1:i.charAt(u)==="}"&&(S-=1),u+=1;if(S!==0)throw new Error("Bad substitution: "+i.slice(a));u-=1,c=i.slice(a,u),a=u}else if(/[*@#?$!-]/.test(_))c=_;else{var N=i.slice(a);u=N.match(/[^\w\d_]/),
u?(c=N.slice(0,u.index),a+=u.index-1):(c=N,a=i.length)}return me(r,"",c)}function F(){if(h!==null){if(h===0)l!==""&&(p[p.length]=l,l="");else{p[p.length]=l,l="";for(var u=1;u<h;u+=1)p[p.length]=""}h=null}}
for(a=0;a<i.length;a++){var f=i.charAt(a);if(o&&f!==w&&F(),T=T||!g&&(f==="*"||f==="?"),O)l+=f,O=!1;else if(g)f===g?g=!1:g==L?l+=f:f===e?(a+=1,f=i.charAt(a),f===W||f===e||f===w?l+=f:l+=e+f):f===w?l+=Q():
l+=f;else if(f===W||f===L)g=f,I=!0;else{if(H.test(f))return{op:i};if(ve.test(f)){D=!0;var k={comment:n.slice(d.index+a+1)};return l.length?[l,k]:[k]}else if(f===e)O=!0;else if(f===w&&i.charAt(a+1)===L&&
Se(i,a))F(),I=!0,l+=we(i.slice(a+2,$.lastIndex-1)),a=$.lastIndex-1;else if(f===w){var b=Q();if(!o)l+=b;else for(var R=0;R<b.length;R+=1){var v=b.charAt(R);o.indexOf(v)<0?(F(),l+=v):h===null?h=v===" "||
v==="	"||v===`
`?0:1:v!==" "&&v!=="	"&&v!==`
`&&(h+=1)}}else l+=f}}if(T)return{op:"glob",pattern:l};if(o){if(h!==null&&h>0){p[p.length]=l,l="";for(var G=1;G<h;G+=1)p[p.length]=""}return(l!==""||I&&p.length===0)&&(p[p.length]=l),p}return l}).reduce(
function(d,i){return typeof i>"u"||[].concat(i).forEach(function(g){d[d.length]=g}),d},[])}Z.exports=function(r,t,e){var o=Ce(r,t,e);return typeof t!="function"?o:o.reduce(function(s,m){if(typeof m=="\
object")return s[s.length]=m,s;var A=m.split(RegExp("("+x+".*?"+x+")","g"));return A.length===1?(s[s.length]=A[0],s):(A.filter(Boolean).forEach(function(E){s[s.length]=xe.test(E)?JSON.parse(E.split(x)[1]):
E}),s)},[])}});var ee=q(j=>{"use strict";j.quote=z();j.parse=X()});var $e={};fe($e,{parse:()=>y.parse,quote:()=>y.quote});module.exports=le($e);var y=oe(ee());0&&(module.exports={parse,quote});
})
