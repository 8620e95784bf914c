import { useMoney } from '../kit';

/** Gives a function that says in words which way a balance goes. */
export function useBalance(): (balance: number) => string {
  const money = useMoney();
  return (balance) => {
    if (balance === 0) return 'Owes nothing';
    return balance > 0 ? `Owes ${money(balance)}` : `${money(-balance)} in credit`;
  };
}
