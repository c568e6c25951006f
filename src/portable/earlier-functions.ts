import type { NamedFunction } from "./named-functions.ts";

/** The one-server definitions that workbooks may hold, to the letter: a name that still reads so was never edited. */
export const EARLIER_FUNCTIONS: readonly NamedFunction[] = [
  {
    name: "QPX.CORE.CHECK",
    formula:
      '=LAMBDA(preempts,lp,mu,a,b,c_,Sp,scv,servers,LET(total,preempts+lp+mu+a+b+c_+Sp+scv+servers,IF(ISERROR(total),total,IF(IFERROR(AND(IF(ISNUMBER(lp),lp>0,0),IF(ISNUMBER(mu),mu>0,0),IF(ISNUMBER(a),1,0),IF(ISNUMBER(b),b>0,0),IF(ISNUMBER(c_),c_>0,0),IF(ISNUMBER(Sp),Sp>=0,0),IF(ISNUMBER(scv),scv>=0,0),IF(ISNUMBER(servers),AND(servers>=1,servers<=10000,servers=INT(servers)),0),MAX(lp,mu,ABS(a),b,c_,Sp,scv)<=1E+30,MIN(lp,mu,b,c_)>=1E-30,1-lp/(servers*mu)>1E-15),FALSE),IF(servers=1,"",NA()),VALUE("invalid")))))',
    comment: "Queue Pricing, for the other QPX functions: refuses a bad input.",
  },
  {
    name: "QPX.CORE.SOLVE",
    formula:
      '=LAMBDA(which,preempts,lp,mu,a,b,c_,Sp,scv,servers,LET(problem,QPX.CORE.CHECK(preempts,lp,mu,a,b,c_,Sp,scv,servers),surplus,IF(problem="",IF(AND(preempts=1,scv<>1),NA(),mu-lp),NA()),psi,(1+scv)/2,lowest,psi*lp/(mu*surplus),waitCost,c_*psi,own,preempts/mu,blocking,(1-preempts)*lp,boundLeast,waitCost*lp*(mu+surplus)/(mu*surplus^2),hasDynamic,IF(a>boundLeast*(1+1E-12),1,0),boundScale,(waitCost*mu/2)^(1/3),boundTilt,(a+waitCost/mu-2*surplus)/(6*boundScale),boundRadius,SQRT(MAX(ABS(boundTilt),1E-20)),boundHeight,1/(2*boundRadius^3),boundRoot,boundScale/(2*boundRadius*IF(boundTilt<0,boundHeight/(1+2*COSH(2*ASINH(boundHeight)/3)),IF(boundHeight>1,COSH(ACOSH(boundHeight)/3),COS(ACOS(MIN(boundHeight,1))/3)))),boundRate,(a-boundLeast)/(2+waitCost*mu*(surplus+boundRoot)/(surplus*boundRoot)^2),dynamicFrom,IF(hasDynamic=1,lowest+(1-preempts)*psi*boundRate/(mu*surplus),lowest),dynamicTo,IF(hasDynamic=1,(psi*(lp+boundRate)/boundRoot+own*boundRate)/(lp+boundRoot),lowest),freeLeast,waitCost*blocking/mu^2,sells,IF(a>freeLeast*(1+1E-12),1,0),hasSlack,IF((2*surplus+waitCost*(surplus*(mu+lp)+blocking*mu)/(mu*lp^2))>a*(1+1E-12),sells,0),freeScale,(waitCost*(mu+blocking)/2)^(1/3),freeTilt,(a+waitCost/mu-2*mu)/(6*freeScale),freeRadius,SQRT(MAX(ABS(freeTilt),1E-20)),freeHeight,1/(2*freeRadius^3),freeRoot,freeScale/(2*freeRadius*IF(freeTilt<0,freeHeight/(1+2*COSH(2*ASINH(freeHeight)/3)),IF(freeHeight>1,COSH(ACOSH(freeHeight)/3),COS(ACOS(MIN(freeHeight,1))/3)))),freeRate,(a-freeLeast)/(2+waitCost*(mu+blocking)*(mu+freeRoot)/(mu*freeRoot)^2),freeSpare,IF(freeRate<freeRoot,surplus-freeRate,freeRoot-lp),slackFrom,IF(hasSlack=1,(psi*(lp+freeRate)/freeSpare+own*freeRate)/(lp+freeSpare),"∞"),stage,IF(Sp<lowest*(1-1E-9),1,IF(sells=0,2,IF(Sp>lowest*(1+1E-9),IF(Sp>dynamicFrom*(1+1E-12),IF(dynamicTo>Sp*(1+1E-12),4,IF(hasSlack=0,5,IF(Sp>slackFrom*(1+1E-12),6,5))),3),IF(preempts*hasDynamic=1,3,2)))),regime,CHOOSE(stage,"infeasible","no-admission","primary-first","dynamic","secondary-first","slack"),leeway,mu*surplus*(Sp-lowest),linear,(Sp+own)*lp+(1-preempts)*psi,divisor,linear+SQRT(linear^2+4*(Sp+own)*psi*mu),rate,CHOOSE(stage,0,0,IF(preempts=1,boundRate,MIN(leeway/psi,boundRate)),boundRate,2*leeway/(divisor+2*(Sp+own)*surplus),freeRate),spare,CHOOSE(stage,NA(),NA(),IF(preempts=1,boundRoot,MAX(surplus-rate,boundRoot)),boundRoot,2*psi*mu/divisor,freeSpare),fcfs,psi*(lp+rate)/(mu*spare),shortest,psi*(blocking+rate)/(mu*(lp+spare)),secondaryWait,CHOOSE(stage,NA(),NA(),(mu*fcfs+own*lp)/surplus,MAX(fcfs+lp*(fcfs-Sp)/rate,shortest),shortest,shortest),primaryWait,CHOOSE(stage,NA(),NA(),IF(preempts=1,lowest,Sp),Sp,Sp,slackFrom),beta,CHOOSE(stage,NA(),NA(),0,IF(Sp<=fcfs,surplus*(Sp-dynamicFrom)/(rate*(secondaryWait+own)),rate*(Sp+own)/((lp+spare)*(dynamicTo-Sp))),"∞","∞"),price,IF(stage>2,(a-rate-c_*secondaryWait)/b,NA()),revenue,IF(stage>2,price*rate,0),utilization,IF(stage>2,(lp+rate)/mu,NA()),crowding,1/spare+1/(lp+spare),shadowPrice,CHOOSE(stage,NA(),NA(),(c_*lp+IF(preempts=1,0,MAX(a-(2*rate+waitCost*(lp+rate)*(mu+spare)/(mu*spare^2)),0)*mu*surplus/psi))/b,c_*lp/b,MAX(a-(2*rate+waitCost*(rate*(mu+(lp+spare))+blocking*mu)/(mu*(lp+spare)^2)),0)/b*spare*(lp+spare)/IF(preempts=1,mu*crowding,psi*(1+(lp+rate)*crowding)),0),IF(problem="",CHOOSE(which,rate,revenue,price,beta,secondaryWait,primaryWait,utilization,shadowPrice,regime,lowest),NA())))',
    comment: "Queue Pricing, for the other QPX functions: prices one scenario.",
  },
  {
    name: "QPX.CORE.GAIN",
    formula:
      '=LAMBDA(prRevenue,npRevenue,prRegime,npRegime,IF(AND(OR(prRegime<>"dynamic",npRegime<>"dynamic"),prRevenue>npRevenue*(1+1E-12)),prRevenue-npRevenue,0)/IF(npRevenue>0,npRevenue,NA()))',
    comment: "Queue Pricing, for the other QPX functions: compares the policies.",
  },
  {
    name: "QPX.LAMBDA_S",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(1,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "How many new customers to admit per time unit, to earn most while the promised wait is kept. One server. From Queue Pricing.",
  },
  {
    name: "QPX.REVENUE",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(2,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The most that new customers can bring in per time unit while the promised wait is kept. One server. From Queue Pricing.",
  },
  {
    name: "QPX.PRICE",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(3,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The price to charge each new customer, to earn most while the promised wait is kept. One server. From Queue Pricing.",
  },
  {
    name: "QPX.BETA",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(4,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "How fast new customers should gain priority against current ones: 0 puts current first, 1 is first come first served, ∞ puts new first. One server. From Queue Pricing.",
  },
  {
    name: "QPX.SERVICE_S",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(5,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment: "The mean wait to promise new customers at the best price. One server. From Queue Pricing.",
  },
  {
    name: "QPX.SERVICE_P",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(6,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The mean wait that current customers get at the best price. Never above Sp. One server. From Queue Pricing.",
  },
  {
    name: "QPX.UTILIZATION",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(7,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment: "The share of capacity in use at the best price, from 0 to 1. One server. From Queue Pricing.",
  },
  {
    name: "QPX.SHADOW_PRICE",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(8,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The revenue gained for each time unit by which the promise Sp is loosened. One server. From Queue Pricing.",
  },
  {
    name: "QPX.REGIME",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[policy],[scv],[servers],QPX.CORE.EACH(9,lp,mu,a,b,c_,Sp,IF(ISOMITTED(policy),"",policy),IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The kind of decision: infeasible, no-admission, primary-first, dynamic, secondary-first or slack. One server. From Queue Pricing.",
  },
  {
    name: "QPX.GAIN",
    formula:
      '=LAMBDA(lp,mu,a,b,c_,Sp,[servers],LET(prRevenue,QPX.CORE.EACH(2,lp,mu,a,b,c_,Sp,"PR",1,IF(ISOMITTED(servers),"",servers)),npRevenue,QPX.CORE.EACH(2,lp,mu,a,b,c_,Sp,"NP",1,IF(ISOMITTED(servers),"",servers)),prRegime,QPX.CORE.EACH(9,lp,mu,a,b,c_,Sp,"PR",1,IF(ISOMITTED(servers),"",servers)),npRegime,QPX.CORE.EACH(9,lp,mu,a,b,c_,Sp,"NP",1,IF(ISOMITTED(servers),"",servers)),LET(shape,IFERROR(0*(prRevenue="")*(npRevenue="")*(prRegime="")*(npRegime=""),0),IF(COUNT(shape)=1,QPX.CORE.GAIN(prRevenue,npRevenue,prRegime,npRegime),MAP(IF(shape=0,IF(prRevenue="","",prRevenue)),IF(shape=0,IF(npRevenue="","",npRevenue)),IF(shape=0,IF(prRegime="","",prRegime)),IF(shape=0,IF(npRegime="","",npRegime)),LAMBDA(prRevenueCell,npRevenueCell,prRegimeCell,npRegimeCell,QPX.CORE.GAIN(prRevenueCell,npRevenueCell,prRegimeCell,npRegimeCell)))))))',
    comment: "Gain from pre-emption: (PR − NP) ÷ NP revenue. One server. From Queue Pricing.",
  },
  {
    name: "QPX.MIN_SP",
    formula:
      '=LAMBDA(lp,mu,[scv],[servers],QPX.CORE.EACH(10,lp,mu,1,1,1,1,"NP",IF(ISOMITTED(scv),"",scv),IF(ISOMITTED(servers),"",servers)))',
    comment:
      "The lowest mean wait that can be promised to current customers. One server. From Queue Pricing.",
  },
];
