-- a comment
BEGIN;
SELECT a.id, CASE WHEN a.size > 1 THEN 'it''s' ELSE "b" END AS kind
FROM carts a LEFT OUTER JOIN items b ON b.cart = a.id
WHERE a.size > 0 AND b.price IN (select price from offers)
ORDER BY a.id;
CREATE FUNCTION total() RETURNS int AS $$
BEGIN
  IF found THEN
    RETURN 1;
  END IF;
END;
$$ LANGUAGE plpgsql;
