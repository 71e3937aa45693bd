/**
 * The control bits of a TCP header.
 * Source: linux/tcp.h of Linux 6.1.
 */
export enum TcpFlag {
  FIN = 1 << 0,
  SYN = 1 << 1,
  RST = 1 << 2,
  PSH = 1 << 3,
  ACK = 1 << 4,
  URG = 1 << 5,
  ECE = 1 << 6,
  CWR = 1 << 7,
}
